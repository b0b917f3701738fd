import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { parse } from 'jsonc-parser/lib/esm/main.js';
import { commands, ConfigurationTarget, Range, window, workspace } from 'vscode';
import { discardEditors, eventually, extension, file, open, perform, problemsIn, type } from './support';

const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: file('.').fsPath,
  });

async function marksIn({ uri, lineCount }) {
  const hints = await commands.executeCommand(
    'vscode.executeInlayHintProvider',
    uri,
    new Range(0, 0, lineCount, 0),
  );
  return hints.filter(({ tooltip }) => /Compared with/.test(tooltip)).map(({ label }) => label);
}

/** Shows the list, and gives a function for its rows. No API reads another extension's view. */
async function showList() {
  const api = createRequire(`${extension.extensionPath}/dist/extension.js`)('vscode').window;
  const { createTreeView } = api;
  let provider;
  api.createTreeView = (id, options) => {
    provider = options.treeDataProvider;
    return createTreeView(id, options);
  };
  await perform('showChanges').finally(() => (api.createTreeView = createTreeView));
  return () => provider.getChildren().flatMap((section) => provider.getChildren(section));
}

describe('API changes', () => {
  let rows;
  const listed = (...expected) =>
    eventually(() =>
      assert.deepEqual(
        rows().map(({ label, description }) => `${label} ${description}`),
        expected,
      ),
    );

  before(async () => {
    const settings = parse(Buffer.from(await workspace.fs.readFile(file('jms-lens.json'))).toString());
    const endpoints = { 'GET /orders': { type: 'array<App\\Order>' } };
    await workspace.fs.writeFile(
      file('jms-lens.json'),
      Buffer.from(JSON.stringify({ ...settings, endpoints })),
    );
    git('init', '--quiet');
    git('add', '--all');
    git('commit', '--quiet', '--message', 'Start');
    git('branch', 'released');
    rows = await showList();
  });
  afterEach(discardEditors);

  it('marks an unsaved property, which is not a problem, until the setting is off', async () => {
    const document = await open('src/Order.php');
    await type(document, 'private $placedOn;', 'private $placedOn;\n    private int $margin;');
    await eventually(async () => assert.deepEqual(await marksIn(document), ['newly sent by GET /orders']));
    assert.deepEqual(problemsIn(document.uri), []);

    const set = (value) =>
      workspace.getConfiguration().update('jmsLens.inlayHints.apiChanges', value, ConfigurationTarget.Global);
    await set(false);
    await eventually(async () => assert.deepEqual(await marksIn(document), []));
    await set(undefined);
  });

  it('lists unsaved edits, and opens a class and an endpoint as diffs that follow them', async () => {
    const document = await open('src/Order.php');
    await type(document, '$comment', '$remark');
    await listed('Order.comment is renamed to "remark"');
    const shows = (before, after) =>
      eventually(async () => {
        const { original, modified } = window.tabGroups.activeTabGroup.activeTab.input;
        assert.match((await workspace.openTextDocument(original)).getText(), before);
        assert.match((await workspace.openTextDocument(modified)).getText(), after);
      });
    const click = ({ command }) => commands.executeCommand(command.command, ...command.arguments);

    await click(rows()[0]);
    await shows(/^App\\Order\n[^]*"comment": a string/, /"remark": a string/);
    await click(rows()[0].children[0]);
    await shows(/^GET \/orders\n[^]*"comment"/, /"remark"/);
    await type(document, '$remark', '$note');
    await shows(/"comment"/, /"note"/);
  });

  it('drops what is committed, and shows it again since a chosen branch', async () => {
    const document = await open('src/Order.php');
    await type(document, '$comment', '$remark');
    await document.save();
    await listed('Order.comment is renamed to "remark"');
    git('commit', '--quiet', '--all', '--message', 'Rename');
    await listed();
    await perform('chooseChangesBase', 'released');
    await listed('Order.comment is renamed to "remark"');
  });
});
