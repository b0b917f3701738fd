import assert from 'node:assert/strict';
import { checkedFiles, checkFile } from '../../src/rules/check-file';
import { projectFile, setupRules } from '../../src/rules/setup';
import { describeSetup } from '../../src/setup';
import { applyEdits } from '../../src/text/edit';
import { unmarkFiles } from '../support/markers';
import { projectOf, ROOT } from '../support/project';
import { bundleCases } from './bundle-cases';
import { cleanCases } from './clean-cases';
import { ruleCases } from './rule-cases';

const rules = [...setupRules, projectFile(() => rules.map(({ code }) => code))];

async function alarmsIn(files) {
  const { project } = await projectOf(files);
  return checkedFiles(project)
    .flatMap((path) => checkFile(project, path, rules, ({ error }) => assert.fail(error)))
    .filter(({ severity }) => severity === 'error' || severity === 'warning');
}

function afterFix(files, { changes: [change] }) {
  const relative = (path) => path.slice(ROOT.length + 1);
  const name = relative(change.path);
  return change.kind === 'rename'
    ? { ...files, [name]: undefined, [relative(change.newPath)]: files[name] }
    : { ...files, [name]: applyEdits(files[name], change.edits) };
}

describe('set-up rules', () => {
  it('have cases, each of them', () => {
    assert.deepEqual(Object.keys(ruleCases).sort(), rules.map(({ code }) => code).sort());
  });

  for (const [code, cases] of Object.entries(ruleCases)) {
    for (const { files: marked, says, fixable } of cases) {
      it(`${code} says ${says.source}`, async () => {
        const { files, ranges } = unmarkFiles(marked);
        const alarms = await alarmsIn(files);
        assert.deepEqual(
          alarms.map((alarm) => [alarm.code, alarm.location]),
          ranges.map((range) => [code, range]),
        );
        assert.match(alarms[0].message, says);
        if (!fixable) return;
        const [fix] = alarms[0].fixes();
        assert.match(fix.title, /^(Change|Move) to/);
        assert.deepEqual(await alarmsIn(afterFix(files, fix)), []);
      });
    }
  }

  it('survive every case with a file cut short', async () => {
    for (const { files } of Object.values(bundleCases)) {
      const { project, workspace } = await projectOf(files);
      for (const [name, text] of Object.entries(files).filter(([path]) => path.startsWith('config/'))) {
        const path = `${ROOT}/${name}`;
        for (let length = 0; length < text.length; length += 23) {
          workspace.setOverlay(path, text.slice(0, length));
          assert.match(describeSetup(project).text, /^Project /);
          checkFile(project, path, rules, ({ error }) => assert.fail(error));
        }
        workspace.setOverlay(path, undefined);
      }
    }
  });

  const working = Object.entries(bundleCases).filter(([name]) => name !== 'auto-detection turned off');
  const clean = [...Object.entries(cleanCases), ...working.map(([name, { files }]) => [name, files])];
  for (const [name, files] of clean) {
    it(`accept ${name}`, async () => assert.deepEqual(await alarmsIn(files), []));
  }
});
