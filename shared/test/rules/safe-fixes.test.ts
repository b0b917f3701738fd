import assert from 'node:assert/strict';
import { editFix } from '../../src/rules/fixes/replace';
import { withSafeFixes } from '../../src/rules/fixes/safe-fixes';
import { projectOf } from '../support/project';

describe('safe fixes in a batch', () => {
  const path = '/project/src/A.php';
  const text = '<?php class A { public $a; /* keep */ public $b; public $c; }';
  async function fixed(...replacements) {
    const { project } = await projectOf({ 'src/A.php': text });
    const diagnostics = replacements.map(([old, newText]) => {
      const span = { start: text.indexOf(old), end: text.indexOf(old) + old.length };
      return {
        location: { path, ...span },
        untriedFixes: () => [editFix(newText, path, [{ ...span, newText }], true)],
      };
    });
    return withSafeFixes(project, path, diagnostics)?.text;
  }

  it('leave one that overlaps another for the next round', async () =>
    assert.equal(
      await fixed(['$a', '$x'], ['$a', '$y'], ['$c', '$z']),
      text.replace('$a', '$x').replace('$c', '$z'),
    ));

  it('leave out those that break the code or lose a comment', async () => {
    const harmful = [
      ['$a', '('],
      ['/* keep */', ''],
    ];
    assert.equal(await fixed(...harmful), undefined);
    assert.equal(await fixed(...harmful, ['$c', '$z']), text.replace('$c', '$z'));
  });
});
