import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { relativePath } from '../../src/project/paths';
import { projectAt } from '../support/project';
import { diagnosticsOf, isAlarm } from './check';

const FIXTURES = join(__dirname, '../../../test-fixtures/diagnostics');

describe('test-fixtures/diagnostics', () => {
  for (const { name } of readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  )) {
    it(`${name}: each fault is reported on its line, and nothing else is`, async () => {
      const { faults } = JSON.parse(readFileSync(join(FIXTURES, name, 'expected.json'), 'utf8'));
      const { project } = await projectAt(join(FIXTURES, name));
      const reported = diagnosticsOf(project)
        .filter(isAlarm)
        .map(({ severity, location: { path, start } }) => {
          const file = relativePath(project.root, path);
          const line = project.files.text(path).slice(0, start).split('\n').length;
          const isHere = (place) => place.file === file && place.line === line;
          const place = faults.find(({ alsoAt }) => alsoAt?.some(isHere)) ?? { file, line };
          return `${place.file}:${place.line} ${severity}`;
        });
      assert.deepEqual(
        reported.sort(),
        faults.map(({ file, line, severity }) => `${file}:${line} ${severity}`).sort(),
      );
    });
  }
});
