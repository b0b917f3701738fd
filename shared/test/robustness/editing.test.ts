import assert from 'node:assert/strict';
import fc from 'fast-check';
import { attempt } from '../../src/incremental/interruption';
import { ROOT } from '../support/project';
import { allDiagnostics, askEverything, fixture, open, previewOrRefusal, workspaceOn } from './support';

/** `JMS_LENS_CASES=20` tries twenty times as many cases. */
const SCALE = Number(process.env.JMS_LENS_CASES ?? 1);
const SEED = Number(process.env.JMS_LENS_SEED ?? 1);

const files = fixture('example');
const paths = Object.keys(files);
const PIECES = [
  ...'\'"<>(){}[],:;@#$&*\\/-=|!?%\n\t 0é😀',
  '\r\n',
  '/**',
  '*/',
  '#[',
  '<!--',
  '::',
  'class ',
  '',
];

/** Replaces a few characters with a piece of syntax, or with another part of the same text. */
const mutation = fc.record({
  at: fc.nat(5000),
  removed: fc.nat(12),
  inserted: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...PIECES) }, fc.nat(5000)),
});

function mutate(text: string, { at, removed, inserted }) {
  const offset = at % (text.length + 1);
  const from = Number(inserted) % (text.length + 1);
  const piece = typeof inserted === 'string' ? inserted : text.slice(from, from + 30);
  return { offset, text: (text.slice(0, offset) + piece + text.slice(offset + removed)).toWellFormed() };
}

describe('a document that is being typed', () => {
  for (const name of [
    'src/Model/Order.php',
    'src/Model/Customer.php',
    'config/serializer/Book.yml',
    'config/serializer/Address.xml',
  ]) {
    it(`gets answers for the prefixes of ${name}`, async () => {
      const { workspace, project } = await open(files);
      const stride = Math.ceil(files[name].length / (60 * SCALE));
      for (let length = 0; length <= files[name].length; length += stride) {
        workspace.setOverlay(`${ROOT}/${name}`, files[name].slice(0, length));
        askEverything(project, `${ROOT}/${name}`, length);
      }
    });
  }

  it('gets answers after any mutation', async () => {
    const { workspace, project } = await open(files);
    const property = fc.property(
      fc.constantFrom(...paths),
      fc.array(mutation, { minLength: 1, maxLength: 3 }),
      (name, mutations) => {
        const { text, offset } = mutations.reduce((state, each) => mutate(state.text, each), {
          text: files[name],
          offset: 0,
        });
        workspace.setOverlay(`${ROOT}/${name}`, text);
        try {
          askEverything(project, `${ROOT}/${name}`, offset);
        } finally {
          workspace.setOverlay(`${ROOT}/${name}`, undefined);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 200 * SCALE, unbiased: true });
  });
});

describe('a project that is being edited', () => {
  const step = fc.record({
    action: fc.constantFrom('type', 'save', 'close', 'delete', 'delete folder', 'restore', 'rename'),
    name: fc.constantFrom(...paths),
    other: fc.constantFrom(
      ...paths,
      'src/Model/New.php',
      'config/serializer/Order.yml',
      'src/Model/composer.json',
    ),
    mutation,
    stopAfter: fc.oneof(fc.constant(Infinity), fc.nat(40), fc.nat(400)),
  });

  const afterCheckpoints = (count: number) => () => count-- <= 0;

  function observe(workspace) {
    return workspace.projects().map((project) => {
      const { output, error, refusal } = previewOrRefusal(project, { type: 'App\\Model\\Order' });
      return {
        diagnostics: allDiagnostics(project).map(({ code, message, location }) => ({
          code,
          message,
          ...location,
        })),
        preview: output ?? error?.message ?? refusal,
      };
    });
  }

  it('gives the same answers when a query is interrupted again and again', async () => {
    const { fs, workspace } = await open(files);
    let finished;
    let attempts = 0;
    // Some work is kept only when it is whole, so the attempts must grow.
    while (!finished) finished = attempt(() => observe(workspace), afterCheckpoints(1 + attempts++ / 10));
    assert.ok(attempts > 20);
    assert.deepEqual(finished.value, observe(workspaceOn(fs)));
  });

  it('has the diagnostics and the preview of a fresh start after every sequence of changes and interruptions', async () => {
    const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      const { fs, workspace } = await open(files);
      const buffers = new Map<string, string | undefined>();
      const setBuffer = (path, text) => (buffers.set(path, text), workspace.setOverlay(path, text));
      for (const { action, name, other, mutation, stopAfter } of steps) {
        attempt(() => observe(workspace), afterCheckpoints(stopAfter));
        const [path, otherPath] = [`${ROOT}/${name}`, `${ROOT}/${other}`];
        const text = workspace.files.text(path) ?? files[name];
        const gone = action === 'delete folder' && name.includes('/') ? path.replace(/\/[^/]*$/, '') : path;
        if (action === 'type') setBuffer(path, mutate(text, mutation).text);
        else if (action === 'close') setBuffer(path, undefined);
        else {
          if (action === 'save') fs.write(path, mutate(text, mutation).text);
          else if (action === 'restore') fs.write(path, files[name]);
          else fs.delete(gone);
          if (action === 'rename') fs.write(otherPath, text);
          workspace.filesChanged(action === 'rename' ? [path, otherPath] : [gone]);
        }
      }
      const fresh = workspaceOn(fs);
      for (const [path, text] of buffers) fresh.setOverlay(path, text);
      assert.deepEqual(observe(workspace), observe(fresh));
    });
    await fc.assert(property, { seed: SEED, numRuns: 25 * SCALE, unbiased: true });
  });
});
