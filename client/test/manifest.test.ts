import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { activationEvents, contributes } from '../../package.json';

describe('the walkthrough', () => {
  // A code lens runs its command inside the extension host, where `onCommand` does not see it.
  it('ticks its preview step by the context key that the menus use for a visible preview', () => {
    const { completionEvents } = contributes.walkthroughs[0].steps.find(({ id }) => id === 'preview');
    const { when } = contributes.menus.commandPalette.find(({ command }) => command === 'jmsLens.copyOutput');
    assert.deepEqual(completionEvents, [`onContext:${when}`]);
  });
});

describe('what an installed extension shows', () => {
  const root = join(__dirname, '../..');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const linksIn = (text) =>
    [...text.replace(/```[^]*?```|`[^`\n]*`/g, '').matchAll(/\]\(([^)#]*)[^)]*\)/g)].map(([, path]) => path);

  it('has a page without links or pictures, which names only commands that exist', () => {
    const page = read('client/media/page.md');
    assert.deepEqual(linksIn(page), []);
    const titles = contributes.commands.map(({ title }) => title.replace(/\.+$/, ''));
    const named = [...page.matchAll(/\*\*JMS Lens: (.+?)\*\*|\| ([A-Z][\w ]+?) +\|$/gm)].map(
      ([, bold, cell]) => bold ?? cell,
    );
    assert.ok(named.length > 5);
    assert.deepEqual(
      named.filter((name) => !titles.includes(name)),
      [],
    );
  });

  it('starts for the previews and drafts that come back with the window', () => {
    for (const scheme of ['jms-lens-preview', 'jms-lens-draft'])
      assert.ok(activationEvents.includes(`onFileSystem:${scheme}`));
  });
});
