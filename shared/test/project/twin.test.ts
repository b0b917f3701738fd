import assert from 'node:assert/strict';
import { createWorkspace } from '../../src/index';

function workspaceOf(files: Record<string, string>, twin?) {
  const fs = {
    readFile: (path) => (path in files ? Buffer.from(files[path]) : undefined),
    readDirectory: () => [],
    stat: () => undefined,
    realPath: (path) => path,
  };
  return createWorkspace(fs, twin);
}

describe('a workspace with a twin', () => {
  it('shares the files that are equal, and keeps its own when the twin is edited', () => {
    const now = workspaceOf({ '/A.php': '<?php class A {}', '/B.php': '<?php class NewB {}' });
    const old = workspaceOf({ '/A.php': '<?php class A {}', '/B.php': '<?php class OldB {}' }, now);
    const namesIn = ({ files }) => ['/A.php', '/B.php'].map((path) => files.php(path).classes[0].name);
    assert.deepEqual(
      [namesIn(now), namesIn(old)],
      [
        ['A', 'NewB'],
        ['A', 'OldB'],
      ],
    );
    assert.equal(old.files.php('/A.php'), now.files.php('/A.php'));
    now.setOverlay('/A.php', '<?php class NewA {}');
    assert.deepEqual(
      [namesIn(now), namesIn(old)],
      [
        ['NewA', 'NewB'],
        ['A', 'OldB'],
      ],
    );
  });
});
