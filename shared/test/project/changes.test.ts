import assert from 'node:assert/strict';
import fc from 'fast-check';
import { derived } from '../../src/incremental/derived';
import { found } from '../../src/php/class-info';
import { Workspace } from '../../src/project/workspace';
import { DEFAULT_MANIFEST, projectOf } from '../support/project';

const php = (code: string) => `<?php namespace App; ${code}`;

/** Tells whether a query had to be computed again since the last call. */
function watch(query: () => unknown) {
  let runs = 0;
  const cached = derived(() => (runs++, query()));
  cached(query);
  return () => {
    const before = runs;
    cached(query);
    return runs > before;
  };
}

describe('changes to files', () => {
  it('invalidate only the readers of what changed', async () => {
    const { project, workspace, fs } = await projectOf({
      'src/A.php': php('class A extends Base {}'),
      'src/Base.php': php('class Base {}'),
      'src/B.php': php('class B {} // Word'),
    });
    const { classes } = project;
    const watchers = Object.entries({
      member: watch(() => found(classes.find('App\\A'))?.findProperty('a')),
      b: watch(() => classes.find('App\\B')),
      absent: watch(() => classes.find('App\\C')),
      names: watch(() => classes.ownNames()),
      mentions: watch(() => project.filesMentioning('Word')),
      files: watch(() => project.ownFiles()),
    });
    const recomputed = () => watchers.filter(([, changed]) => changed()).map(([name]) => name);

    workspace.setOverlay('/project/src/B.php', php('class B {} // Word'));
    workspace.filesChanged(['/project/src']);
    assert.deepEqual(recomputed(), []);
    workspace.setOverlay('/project/src/Base.php', php('class Base { public $a; }'));
    assert.deepEqual(recomputed(), ['member']);
    workspace.setOverlay('/project/src/B.php', php('class C {}'));
    assert.deepEqual(recomputed(), ['b', 'absent', 'names', 'mentions']);
    fs.write('/project/src/New/D.php', '<?php');
    workspace.filesChanged(['/project/src/New/D.php']);
    assert.deepEqual(recomputed(), ['files']);
  });

  it('do not touch the disk while a buffer is typed in', async () => {
    const { project, workspace, fs } = await projectOf({ 'src/A.php': '\ufeff<?php' });
    workspace.setOverlay('/project/src/A.php', 'a');
    assert.equal(project.files.encoding('/project/src/A.php')?.bom, true);
    fs.reads.length = 0;
    workspace.setOverlay('/project/src/A.php', 'ab');
    assert.deepEqual([project.files.text('/project/src/A.php'), fs.reads], ['ab', []]);
  });

  it('skip a file that is deleted between listing and reading', async () => {
    const { project, fs } = await projectOf({
      'src/A.php': php('class A {}'),
      'src/B.php': php('class B {}'),
    });
    assert.equal(project.ownFiles().length, 2);
    fs.delete('/project/src/A.php');
    assert.deepEqual(project.classes.ownNames(), ['App\\B']);
  });

  it('are read after warming up only where they may hold a word', async () => {
    const { project, workspace, fs } = await projectOf({ 'src/A.php': php('class A {}'), 'a.yml': 'a: b' });
    assert.deepEqual([...workspace.warmUp()].at(-1), { done: 2, total: 2 });
    fs.reads.length = 0;
    const paths = ['/project/src/A.php'];
    assert.deepEqual([project.filesMentioning('namespace'), fs.reads], [paths, paths]);
  });

  for (const changed of ['/project/src/A.php', '/project/src']) {
    for (const isReadMeanwhile of [false, true]) {
      it(`are seen after warming up, told by ${changed}${isReadMeanwhile ? ', and read before that' : ''}`, async () => {
        const { project, workspace, fs } = await projectOf({ 'src/A.php': php('class A {}') });
        Array.from(workspace.warmUp());
        assert.deepEqual(project.filesMentioning('Marmalade'), []);
        fs.write('/project/src/A.php', php('class Marmalade {}'));
        if (isReadMeanwhile) project.files.text('/project/src/A.php');
        workspace.filesChanged([changed]);
        assert.deepEqual(project.filesMentioning('Marmalade'), ['/project/src/A.php']);
      });
    }
  }

  it('are scanned once for two revisions, also straight after warming up', async () => {
    const { workspace, fs } = await projectOf({ 'src/A.php': php('class A {}') });
    Array.from(workspace.warmUp());
    const earlier = new Workspace(fs, { twin: workspace }).files.php('/project/src/A.php');
    assert.ok(earlier && earlier === workspace.files.php('/project/src/A.php'));
  });

  it('are searched after warming up in any encoding', async () => {
    const { project, workspace, fs } = await projectOf({});
    for (const [name, bytes] of Object.entries({
      'latin1.xml': Buffer.from('<a>é Marmalade</a>', 'latin1'),
      'marked.xml': Buffer.from('\ufeff<a>Marmalade</a>', 'utf16le'),
      'swapped.xml': Buffer.from('<a>Marmalade</a>', 'utf16le').swap16(),
      'utf8.xml': Buffer.from('\ufeff<a>†\tMarmalade</a>'),
    }))
      fs.write(`/project/${name}`, bytes);
    workspace.filesChanged(['/project']);
    Array.from(workspace.warmUp());
    assert.equal(project.filesMentioning('Marmalade').length, 4);
  });

  it('give the same answers as a fresh start, in any sequence', async () => {
    const names = ['App\\A', 'App\\B', 'App\\Sub\\C', 'App\\T', 'Lib\\L'];
    const code = fc.constantFrom(
      ...[
        'class A extends B { use T; }',
        'class B extends A { public $b; }',
        'class B extends \\Lib\\L {}',
        'trait T { public $t; }',
        "class A { #[X('",
      ].map(php),
      '<?php namespace App\\Sub; class C extends \\App\\A {}',
      '<?php namespace Lib; class L { public $l; }',
    );
    const file = fc.oneof(
      {
        weight: 4,
        arbitrary: fc.tuple(
          fc.constantFrom(
            'src/A.php',
            'src/B.php',
            'src/T.php',
            'src/Sub/C.php',
            'other/x.php',
            'vendor/lib/lib/L.php',
          ),
          code,
        ),
      },
      fc.tuple(
        fc.constantFrom('composer.json', 'other/composer.json'),
        fc.constantFrom('{}', DEFAULT_MANIFEST),
      ),
      fc.constant([
        'vendor/composer/installed.json',
        '[{"name": "lib/lib", "autoload": {"psr-4": {"Lib\\\\": ""}}}]',
      ]),
    );
    const step = fc.tuple(
      fc.constantFrom('write', 'write folder', 'delete', 'delete folder', 'type', 'close'),
      file,
      fc.boolean(),
    );

    const answers = (workspace: Workspace) =>
      workspace.projects().map((project) => ({
        root: project.root,
        files: [
          project.ownFiles(),
          project.filesMentioning('extends'),
          project.files.filesUnder('/project/src'),
        ],
        names: project.classes.ownNames(),
        classes: names.map((name) => {
          const lookup = project.classes.find(name);
          const info = found(lookup);
          return info
            ? [
                info.summary.file.path,
                info.unreadable,
                ['b', 't', 'l'].map((one) => info.findProperty(one).status),
              ]
            : lookup;
        }),
      }));

    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 25 }), async (steps) => {
        const { workspace, fs } = await projectOf({});
        const overlays = new Map();
        for (const [action, [name, text], ask] of steps) {
          const path = `/project/${name}`;
          const reported = action.endsWith('folder') ? `/project/${name.split('/')[0]}` : path;
          if (action.startsWith('write')) fs.write(path, text);
          if (action.startsWith('delete')) fs.delete(reported);
          if (action === 'type' || action === 'close') {
            overlays.set(path, action === 'type' ? text : undefined);
            workspace.setOverlay(path, overlays.get(path));
          } else workspace.filesChanged([reported]);
          if (!ask) continue;
          const fresh = new Workspace(fs);
          for (const [open, buffer] of overlays) fresh.setOverlay(open, buffer);
          fresh.setFolders(['/project']);
          assert.deepEqual(answers(workspace), answers(fresh));
        }
      }),
      { seed: 1, numRuns: Number(process.env.JMS_LENS_CASES ?? 150) },
    );
  });
});
