import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { relativePath } from '../../src/project/paths';
import { projectAt } from '../support/project';
import { checkedFiles } from '../../src/rules/check-file';
import { diagnosticsOf, isAlarm } from './check';

const FIXTURES = join(__dirname, '../../../test-fixtures/diagnostics');

const describeFault = ({ file, line, severity, kind }) => `${file}:${line} ${severity} ${kind}`;

function alarmsIn(project) {
  return diagnosticsOf(project)
    .filter(isAlarm)
    .map(({ code, severity, location: { path, start } }) => ({
      file: relativePath(project.root, path),
      line: project.files.text(path).slice(0, start).split('\n').length,
      severity,
      kind: code,
    }));
}

for (const { name } of readdirSync(FIXTURES, { withFileTypes: true }).filter((each) => each.isDirectory())) {
  describe(`test-fixtures/diagnostics/${name}`, () => {
    const { faults, clean } = JSON.parse(readFileSync(join(FIXTURES, name, 'expected.json'), 'utf8'));
    let project;
    before(async () => ({ project } = await projectAt(join(FIXTURES, name))));

    it('reports each fault on its line with its rule, and nothing else', () => {
      const reported = alarmsIn(project).map((alarm) => {
        const isHere = ({ file, line }) => file === alarm.file && line === alarm.line;
        const { file, line } = faults.find(({ alsoAt }) => alsoAt?.some(isHere)) ?? alarm;
        return { ...alarm, file, line };
      });
      assert.deepEqual(reported.map(describeFault).sort(), faults.map(describeFault).sort());
    });

    it('checks each clean file, and raises no alarm there', () => {
      const checked = checkedFiles(project).map((path) => relativePath(project.root, path));
      assert.deepEqual(
        clean.filter((file) => !checked.includes(file)),
        [],
      );
      assert.deepEqual(
        alarmsIn(project).filter(({ file }) => clean.includes(file)),
        [],
      );
    });
  });
}
