import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withDirectories } from '../../support/oracle-project';
import type { Application } from './generate';

export interface RealAnswer {
  readonly output?: string;
  readonly exception?: string;
}

/** The forked processes share the opcode cache, so Symfony is compiled once. */
const INI = [
  'opcache.enable_cli=1',
  'opcache.memory_consumption=512',
  'date.timezone=UTC',
  'memory_limit=512M',
];

/** What the applications answer with their own builders and kernels. Nothing that JMS Lens detects takes part. */
export function runApplications(applications: readonly Application[]): RealAnswer[][] {
  const projects = applications.map(({ files, requests }) => ({
    ...files,
    'requests.json': JSON.stringify(requests),
  }));
  return withDirectories(projects, (directories) => {
    const failures = [...new Set(applications.map(({ symfony }) => symfony))].map((symfony) => {
      const vendor = join(__dirname, `../../../../test-fixtures/symfony-${symfony}/vendor`);
      assert.ok(existsSync(vendor), `${vendor} is missing: run "node .scripts/install-oracle.mjs".`);
      const own = directories.filter((_, index) => applications[index].symfony === symfony);
      const options = INI.flatMap((setting) => ['-d', setting]);
      const run = spawnSync('php', [...options, join(__dirname, 'run-applications.php'), vendor, ...own], {
        encoding: 'utf8',
      });
      return run.error?.message ?? run.stdout + run.stderr;
    });
    return directories.map((directory) => {
      const file = join(directory, 'answers.json');
      assert.ok(existsSync(file), `${directory} did not run: ${failures.join('').slice(0, 2000)}`);
      return JSON.parse(readFileSync(file, 'utf8'));
    });
  });
}
