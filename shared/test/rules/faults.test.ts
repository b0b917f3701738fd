import assert from 'node:assert/strict';
import { ruleGroups } from '../../src/integrations/rules';
import { MAX_FILE_SIZE } from '../../src/project/project';
import { applyEdits } from '../../src/text/edit';
import { projectOf } from '../support/project';
import { filesOf, markedPlace, titleOf } from './case';
import { topics } from './cases';
import { encodings } from './cases/encodings';
import { check, diagnosticsOf, isAlarm, severityOf } from './check';

const allFaults = topics.flatMap(({ faults = [], unrunFaults = [] }) => [...faults, ...unrunFaults]);
const allClean = topics.flatMap(({ clean = [], unrunClean = [] }) => [...clean, ...unrunClean]);
const summary = ({ code, message }) => `${code}: ${message}`;

describe('rules', () => {
  for (const fault of allFaults) {
    it(titleOf(fault), async () => {
      const files = filesOf(fault);
      const diagnostics = (await check(files)).filter((each) => isAlarm(each) || each.code === fault.code);
      assert.equal(diagnostics.length, 1, diagnostics.map(summary).join('\n'));
      const [{ code, severity, message, location, fixes }] = diagnostics;
      const { path, start, end } = location;
      const text = files[path.replace('/project/', '')].slice(start, end);
      assert.deepEqual(
        { code, severity, path, start, text },
        { code: fault.code, severity: severityOf(fault), ...markedPlace(fault) },
      );
      if (fault.message) assert.match(message, fault.message);
      if (fault.fixes)
        assert.deepEqual(
          fixes().map(({ title }) => title),
          [...fault.fixes, `Suppress ${code} here`],
        );
      const remaining = (await check(filesOf(fault, 'right'))).filter(
        (each) => isAlarm(each) || each.code === code,
      );
      assert.deepEqual(remaining.map(summary), []);
    });
  }

  for (const project of allClean) {
    it(titleOf(project), async () =>
      assert.deepEqual(
        (await check(filesOf(project)))
          .filter((each) => isAlarm(each) || each.code === project.without)
          .map(summary),
        [],
      ),
    );
  }

  for (const { title, files, rejected } of encodings) {
    it(`file-encoding: ${title}`, async () => {
      assert.deepEqual(
        (await check(files)).map(({ code }) => code),
        rejected ? ['file-encoding'] : [],
      );
    });
  }

  it('file-too-large: says so, and nothing else', async () => {
    const huge = Buffer.alloc(MAX_FILE_SIZE + 1, ' ');
    const diagnostics = await check({
      ...filesOf({ yaml: 'exclude: true' }),
      'map/A.yml': huge,
      'data/dump.xml': huge,
    });
    assert.deepEqual(
      diagnostics.map(({ code, location }) => [code, location.path]),
      [['file-too-large', '/project/map/A.yml']],
    );
  });

  it('mapping-extension-case: offers the name that JMS looks for', async () => {
    const { 'map/A.yml': mapping, ...files } = filesOf({ yaml: 'exclude: true' });
    const [{ code, fixes }, ...others] = await check({
      ...files,
      'map/A.YML': mapping,
      'data/A.XML': '<a/>',
    });
    assert.deepEqual([code, others], ['mapping-extension-case', []]);
    assert.deepEqual(fixes()[0].changes, [
      { kind: 'rename', path: '/project/map/A.YML', newPath: '/project/map/A.yml' },
    ]);
  });

  it('have a case each', () => {
    const tested = [
      ...allFaults.map(({ code }) => code),
      'file-encoding',
      'file-too-large',
      'mapping-extension-case',
      'nelmio-keys-differ',
    ];
    const codes = ruleGroups
      .filter(({ title }) => !/setup/i.test(title))
      .flatMap(({ rules }) => rules.map(({ code }) => code));
    assert.deepEqual(
      codes.filter((code) => !tested.includes(code)),
      [],
    );
  });
});

function syntaxFaults({ files }, path) {
  const document = path.endsWith('.php')
    ? files.php(path)
    : path.endsWith('.xml')
      ? files.xml(path)
      : files.yaml(path);
  return document.faults.length;
}

describe('every fix', () => {
  for (const fault of allFaults) {
    it(`mends ${titleOf(fault)}`, async () => {
      const files = filesOf(fault, 'wrong', '\r\n');
      const { project, workspace } = await projectOf(files);
      const diagnostic = diagnosticsOf(project).find(({ code }) => code === fault.code);
      for (const { title, changes, safe } of diagnostic.fixes()) {
        for (const { path, edits } of changes) {
          const [before, faults] = [project.files.text(path), syntaxFaults(project, path)];
          const after = applyEdits(before, edits);
          workspace.setOverlay(path, after);
          assert.ok(syntaxFaults(project, path) <= faults, `${title} breaks the file:\n${after}`);
          assert.doesNotMatch(after, /[^\r]\n/, `${title} changes the line ends`);
        }
        const remaining = diagnosticsOf(project).filter(
          (each) => each.code === fault.code || (safe && isAlarm(each)),
        );
        assert.deepEqual(remaining.map(summary), [], `${title}:\n${project.files.text(changes[0].path)}`);
        for (const { path } of changes) workspace.setOverlay(path, undefined);
      }
    });
  }
});
