// The entry point that VS Code calls inside its extension host. The results go to a file, which both hosts can deliver.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

export async function run() {
  const { files, report, grep } = JSON.parse(readFileSync(join(__dirname, 'run.json'), 'utf8'));
  const mocha = new Mocha({ timeout: 180_000, fgrep: grep, reporter: 'min' });
  for (const file of files) mocha.addFile(file);
  const results = [];
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => results.push({ title: test.fullTitle() }))
      .on('pending', (test) => results.push({ title: test.fullTitle(), skipped: true }))
      .on('fail', (test, error) =>
        results.push({ title: test.fullTitle(), error: error.stack ?? String(error) }),
      );
  });
  writeFileSync(report, JSON.stringify(results));
}
