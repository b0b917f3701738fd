import assert from 'node:assert/strict';
import * as core from '../src/index';
import { projectOf } from './support/project';

describe('what programs import from the core', () => {
  it('keeps the functions of the first release', () => {
    const functions = [
      ...['checkedFiles', 'createWorkspace', 'describeSetup', 'diagnose', 'exchange', 'loadPhpGrammar'],
      ...['outputSettings', 'preview', 'releaseMemory', 'sampleFor', 'usesJms'],
    ];
    assert.deepEqual(
      functions.filter((name) => typeof core[name] !== 'function'),
      [],
    );
    assert.ok(core.allRules.some(({ code }) => code === 'unknown-type'));
  });

  it('keeps the caveats of the output settings', async () => {
    const { project } = await projectOf({ 'jms-lens.json': '{"naming": 5}' });
    assert.match(core.outputSettings(project).caveats.join(), /jms-lens\.json/);
  });
});
