/** Runs the real PHP libraries, for the `*.oracle.ts` suites. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runnerMessages, runnerScript } from '../../../server/src/php-bridge/runner-script';
import type { RunnerSetup } from '../../src/index';
import type { PreviewRequest } from '../../src/serializer/preview-types';
import { type Files, setupOf, withDirectories } from './oracle-project';

const REPOSITORY = join(__dirname, '../../..');
const INI = { 'date.timezone': 'UTC', precision: '14', serialize_precision: '-1', memory_limit: '256M' };

/** Has `output`, `error` (`Fatal error` is the exception of a fatal one), or `invalid` for a bad sample. */
export interface OracleResult {
  output?: string;
  error?: { exception: string; message: string };
  invalid?: string;
  /** PHP's warnings and deprecations, if there were any. */
  warnings?: string[];
}

export interface OracleBatch {
  /** A project's directory, or its files by relative path. */
  project: string | Files;
  requests: readonly PreviewRequest[];
  /** Overrides what `jms-lens.json` and `composer.json` give, such as `{ output: { strictJson: true } }`. */
  setup?: RunnerSetup;
}

/**
 * JMS_LENS_AUTOLOAD replaces the autoloader, as for another version of JMS.
 * JMS_LENS_EXTRA_AUTOLOAD lists further ones, as for Hateoas and Consistence.
 */
function autoloaders(): string[] {
  const main = process.env.JMS_LENS_AUTOLOAD || join(REPOSITORY, 'test-fixtures/oracle/vendor/autoload.php');
  assert.ok(existsSync(main), `${main} is missing: run "node .scripts/install-oracle.mjs".`);
  return [main, ...(process.env.JMS_LENS_EXTRA_AUTOLOAD?.split(delimiter).filter(Boolean) ?? [])];
}

function php(script: string): string {
  const options = Object.entries(INI).flatMap(([name, value]) => ['-d', `${name}=${value}`]);
  const run = spawnSync('php', options, { input: script, encoding: 'utf8', maxBuffer: 2 ** 30 });
  assert.ok(!run.error, `The oracle suites need PHP 8.2 or later on the PATH: ${run.error?.message}`);
  assert.equal(run.status, 0, `PHP failed: ${run.stderr}${run.stdout.slice(-2000)}`);
  return run.stdout;
}

/**
 * Runs PHP statements that `return` a result, with the libraries loadable and `input` in `$input`.
 * Both travel as JSON.
 */
export function runPhp(script: string, input: unknown = null) {
  const decode = (value: unknown) =>
    `json_decode(base64_decode('${Buffer.from(JSON.stringify(value)).toString('base64')}'), true, 4096)`;
  return withDirectories([{ 'script.php': `<?php ${script.replace(/^\s*<\?php/, '')}` }], ([directory]) => {
    const stdout = php(`<?php
      foreach (${decode(autoloaders())} as $autoloader) require_once $autoloader;
      $input = ${decode(input)};
      $result = require ${decode(join(directory, 'script.php'))};
      echo "\n", json_encode($result, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE, 4096);`);
    return JSON.parse(stdout.slice(stdout.lastIndexOf('\n')));
  });
}

function answersTo(batches: { setup: RunnerSetup; requests: readonly PreviewRequest[] }[]) {
  const job = { autoloaders: autoloaders(), isolate: true, batches };
  const [greeting, ...answers] = runnerMessages(php(runnerScript(join(REPOSITORY, 'server/php'), job)));
  assert.ok(greeting?.engine, `The libraries cannot be loaded: ${JSON.stringify(greeting)}`);
  const single = batches.flatMap(({ setup, requests }) =>
    requests.map((one) => ({ setup, requests: [one] })),
  );
  assert.ok(answers.length > 0 || single.length === 0, 'PHP gave no answer.');
  // A PHP that cannot fork answers one request a process.
  return [...answers, ...single.slice(answers.length).flatMap((batch) => answersTo([batch]))];
}

function resultOf({ notes, error, ...answer }, directory: string): OracleResult {
  const portable = (text: string) =>
    text.replaceAll(directory, '/project').replace(/\/[^\s"']*\/vendor\//g, '/project/vendor/');
  return {
    ...answer,
    ...(error && { error: { exception: error.exception, message: portable(error.message) } }),
    ...(notes.length > 0 && { warnings: notes.map((note) => portable(note.message)) }),
  };
}

/** Answers the requests of many projects in one PHP process, each request isolated from the others. */
export function runBatchesOnPhp(batches: readonly OracleBatch[]): OracleResult[][] {
  return withDirectories(
    batches.map((batch) => batch.project),
    (directories) => {
      const answers = answersTo(
        batches.map(({ requests, setup }, i) => ({
          requests,
          setup: { ...setupOf(directories[i]), ...setup },
        })),
      );
      return batches.map(({ requests }, i) =>
        answers.splice(0, requests.length).map((answer) => resultOf(answer, directories[i])),
      );
    },
  );
}

/** What the real library answers to preview requests. Messages call the project's directory `/project`. */
export function runOnPhp(project: string | Files, requests: readonly PreviewRequest[], setup?: RunnerSetup) {
  return runBatchesOnPhp([{ project, requests, setup }])[0];
}

/** Asserts that a committed JSON file equals what PHP computes now. With RECORD=1, rewrites the file. */
export function recorded<T>(file: string, compute: () => T): T {
  const value = compute();
  const text = `${JSON.stringify(value, undefined, 2)}\n`;
  if (process.env.RECORD) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  assert.ok(existsSync(file), `${file} is missing: record it with RECORD=1.`);
  assert.deepEqual(JSON.parse(readFileSync(file, 'utf8')), JSON.parse(text));
  return value;
}
