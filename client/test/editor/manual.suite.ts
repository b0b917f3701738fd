import assert from 'node:assert/strict';
import { commands, window } from 'vscode';
import { discardEditors, eventually, file, open, perform, problemsIn, runLink, visible } from './support';

const shows = (page) =>
  eventually(() => assert.ok(window.tabGroups.activeTabGroup.activeTab.label.endsWith(` ${page}`)));

describe("finding one's way", () => {
  afterEach(discardEditors);

  it('opens the manual', async () => {
    await perform('openManual');
    await shows('manual.md');
  });

  it("leads from a diagnostic's code to its rule", async () => {
    const { uri } = await open('config/Parcel.xml');
    const { value, target } = await eventually(() => problemsIn(uri)[0].code);
    assert.ok(decodeURIComponent(target.query).includes(`rules.md#${value}`));
    await runLink(target);
    await shows('rules.md');
  });

  it('links the paths in the setup report', async () => {
    await perform('showSetup');
    const { document } = await visible('jms-lens-setup');
    const links = await commands.executeCommand('vscode.executeLinkProvider', document.uri);
    assert.ok(links.some(({ range }) => document.getText(range) === 'config'));
    assert.ok(links.some(({ target }) => target.path === file('jms-lens.json').path));
  });
});
