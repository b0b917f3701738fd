// The entry point that VS Code calls inside its extension host. Results go to a file, which works in both hosts.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

export async function run() {
  const { files, report } = JSON.parse(readFileSync(join(__dirname, 'run.json'), 'utf8'));
  const write = (result) => appendFileSync(report, `${JSON.stringify(result)}\n`);
  const mocha = new Mocha({ timeout: 180_000, reporter: 'min' });
  for (const file of files) mocha.addFile(file);
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => write({ state: 'passed', title: test.fullTitle() }))
      .on('pending', (test) => write({ state: 'pending', title: test.fullTitle() }))
      .on('fail', (test, error) =>
        write({ state: 'failed', title: test.fullTitle(), error: error.stack ?? String(error) }),
      );
  });
  write({ state: 'ended' });
}
