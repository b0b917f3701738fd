import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const root = join(__dirname, '../..');
const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const proseOf = (page) => readFileSync(join(root, page), 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

function linksIn(page) {
  const text = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** As GitHub and VS Code make them. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe("the manual's links", () => {
  it('lead to files and headings that exist', () => {
    const links = ['README.md', 'CONTRIBUTING.md', ...manual].flatMap(linksIn);
    assert.ok(links.length > 100);
    const isDead = ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    assert.deepEqual(links.filter(isDead), []);
  });

  it('stay among the pages that are installed with the extension', () => {
    assert.deepEqual(
      manual.flatMap(linksIn).filter(({ target }) => !target.startsWith('docs/')),
      [],
    );
  });

  for (const index of ['README.md', 'docs/manual.md'])
    it(`reach every page from ${index}`, () => {
      const reached = ['docs/manual.md', ...linksIn(index).map(({ target }) => target)];
      assert.deepEqual(
        manual.filter((page) => !reached.includes(page)),
        [],
      );
    });
});
