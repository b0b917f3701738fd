import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { binary } from '../test/support/lsp-client';

const ORACLE_AUTOLOADER = join(__dirname, '../../test-fixtures/oracle/vendor/autoload.php');

export function run(command: string, ...args: string[]) {
  return spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
}

/** A command's output. A crash may exit as a project with errors does, but prints nothing. */
export function jmsLens(...args: string[]): string {
  const { stdout, stderr } = run(process.execPath, binary, ...args);
  if (stdout === '') throw new Error(`jms-lens ${args[0]} failed: ${stderr}`);
  return stdout;
}

/** A script's output; undefined without PHP or the real library, or after a fatal error. */
export function withLibrary(script: string, ...args: string[]): string | undefined {
  if (!existsSync(ORACLE_AUTOLOADER)) return undefined;
  const path = join(__dirname, script);
  const { status, stdout } = run('php', '-d', 'memory_limit=-1', path, ORACLE_AUTOLOADER, ...args);
  return status === 0 ? stdout : undefined;
}

export function git(root: string, ...args: string[]): boolean {
  const settings = ['user.name=bench', 'user.email=bench@example.com', 'commit.gpgSign=false', 'gc.auto=0'];
  return run('git', '-C', root, ...settings.flatMap((setting) => ['-c', setting]), ...args).status === 0;
}
