import assert from 'node:assert/strict';
import { commands, env, Range, TextEditorRevealType, Uri, ViewColumn, window, workspace } from 'vscode';
import { recall, remember } from '../../src/preview/memory';
import { Preview } from '../../src/preview/preview';
import {
  click,
  discardEditors,
  eventually,
  follow,
  hoverOn,
  lens,
  open,
  perform,
  previewEditor,
  previewShows,
  rangeOf,
  type,
} from './support';

describe('Preview Serialization', () => {
  let order;
  beforeEach(async () => {
    order = await open('src/Order.php');
    await perform('preview');
  });
  afterEach(discardEditors);

  it('opens beside the class, which keeps the focus', async () => {
    await previewShows(/"order_number": \d+/);
    assert.equal((await previewEditor()).viewColumn, ViewColumn.Two);
    assert.equal(window.activeTextEditor.document, order);
  });

  it("opens from a mapping file's code lens", async () => {
    const { command, arguments: args } = await lens((await open('config/Customer.yml')).uri, /preview/i);
    await commands.executeCommand(command, ...args);
    await previewShows(/"full_name"/, { without: /order_number/ });
  });

  it('follows typing in another file that it depends on', async () => {
    await type(await open('config/Customer.yml'), 'full_name', 'display_name');
    await previewShows(/"display_name"/);
  });

  it("keeps the last output through an exception, which leads to the mapping's line", async () => {
    await previewShows(/"order_number"/);
    await type(order, "'int'", "'array<'");
    const document = await previewShows(/"order_number"[^]*out of date[^]*Throws \w+ Order\.php:10\b/);
    const links = await commands.executeCommand('vscode.executeLinkProvider', document.uri);
    assert.ok(links.some(({ range }) => document.getText(range) === 'Order.php:10'));
  });

  it('keeps its scroll position through edits and exceptions', async () => {
    const properties = Array.from({ length: 150 }, (_, index) => `private int $extra${index};`).join('\n');
    await type(order, 'private $placedOn;', `private $placedOn;\n${properties}`);
    await previewShows(/"extra149"/);
    const editor = await previewEditor();
    const assertScrolled = () =>
      assert.ok(
        Math.abs(editor.visibleRanges[0].start.line - top) <= 2,
        `${editor.visibleRanges[0].start.line} is not ${top}`,
      );
    editor.revealRange(new Range(80, 0, 80, 0), TextEditorRevealType.AtTop);
    await eventually(() => assert.ok(editor.visibleRanges[0].start.line > 60));
    const top = editor.visibleRanges[0].start.line;

    await type(order, '$extra149', '$last');
    await previewShows(/"last"/);
    assertScrolled();
    await type(order, "'int'", "'array<'");
    const failure = rangeOf(await previewShows(/Throws/), 'Throws');
    assertScrolled();
    assert.ok(editor.visibleRanges[0].contains(failure));
    await type(order, "'array<'", "'int'");
    await previewShows(/"last"/, { without: /Throws/ });
    await eventually(assertScrolled);
  });

  it('leads from a key to its declaration', async () => {
    const document = await previewShows(/"placed_on"/);
    const [link] = await commands.executeCommand(
      'vscode.executeDefinitionProvider',
      document.uri,
      rangeOf(document, 'placed_on').start,
    );
    assert.equal(link.targetUri.path, order.uri.path);
    assert.match(order.lineAt(link.targetRange.start).text, /placedOn|DateTime/);
  });

  it('says on a key where it comes from', async () => {
    const text = await hoverOn(await previewShows(/"placed_on"/), 'placed_on');
    assert.match(text, /Order::\$placedOn[^]*naming strategy[^]*DateTime/);
  });

  it('offers the edit and the option that include an absent property', async () => {
    await click(/^Groups: all/, ['list']);
    await follow(await hoverOn(await previewShows(/other groups: comment/), 'comment'), 'list');
    assert.match(order.getText(), /Groups\(\['detail', 'list'\]\)/);
    await previewShows(/"comment":/);
    await follow(await hoverOn(await previewShows(/placed_on \(\$placedOn\)/), 'placed_on'), 'Default');
    await previewShows(/"placed_on":/);
    await click(/^Groups: list, Default/, []);
  });

  it('folds a long list of absent properties', async () => {
    const hidden = Array.from({ length: 80 }, (_, index) => `#[JMS\\Exclude] private $hidden${index};`).join(
      '\n',
    );
    await type(order, 'private $placedOn;', `private $placedOn;\n${hidden}`);
    await previewShows(/… and \d+ more/, { without: /hidden79/ });
    await click(/Show all 80/);
    await previewShows(/hidden79/);
    await click(/Show fewer/);
    await previewShows(/… and \d+ more/);
  });

  it('is a file, which VS Code restores, and is recalled from its address', async () => {
    const { uri } = await previewShows(/"order_number"/);
    assert.match(Buffer.from(await workspace.fs.readFile(uri)).toString(), /"order_number"/);
    const stored = new Map();
    const storage = {
      get: (key) => stored.get(key),
      update: (key, value) => stored.set(key, JSON.parse(JSON.stringify(value))),
    };
    const main = new Preview('file:///shop', { type: 'App\\Order' });
    main.token = 'secret';
    const side = main.variant('left', { groups: ['list'] });
    await remember(storage, side);
    const recalled = recall(storage, Uri.parse(side.uri.toString()));
    assert.deepEqual(
      [recalled.uri.toString(), recalled.options, recalled.token],
      [side.uri.toString(), side.options, undefined],
    );
  });

  it('applies groups, says why a property is absent, and remembers them for the class', async () => {
    await click(/^Groups: all/, ['list']);
    const document = await previewShows(/Absent from the output:[^]*other groups: comment/, {
      without: /"comment":/,
    });
    const [link] = await commands.executeCommand('vscode.executeLinkProvider', document.uri);
    assert.equal(document.getText(link.range), 'comment');

    await discardEditors();
    await open('src/Order.php');
    await perform('preview');
    await click(/^Groups: list/, []);
    await previewShows(/"comment":/);
  });

  it('switches the version and the format', async () => {
    await click(/^Version: any/, 'Another', '1.0');
    await previewShows(/"comment":/, { without: /"customer":/ });
    await click(/^Version: 1\.0/, 'Not set');
    await click(/^JSON/, 'XML');
    await previewShows(/<full_name>/);
    await eventually(async () => assert.equal((await previewEditor()).document.languageId, 'xml'));
    await perform('chooseOption', 'XML', 'JSON');
    await previewShows(/"full_name"/);
  });

  it('compares two sets of groups in a live diff', async () => {
    await perform('comparePreviews', 'Groups', ['list'], ['detail']);
    const { input } = await eventually(() => {
      assert.equal(window.tabGroups.activeTabGroup.activeTab.label, 'Order: list ↔ detail');
      return window.tabGroups.activeTabGroup.activeTab;
    });
    const textOf = async (uri) => (await workspace.openTextDocument(uri)).getText();
    assert.doesNotMatch(await textOf(input.original), /"comment"/);
    assert.match(await textOf(input.modified), /"comment"/);
    for (const uri of [input.original, input.modified])
      assert.match(await textOf(uri), /"order_number": \d+,/);
    await type(order, '$comment', '$remark');
    await eventually(async () => assert.match(await textOf(input.modified), /"remark"/));
  });

  it('gives way to the class at the cursor when a sample is asked for', async () => {
    await open('src/Customer.php');
    await perform('editSample');
    await previewShows(/^\/\/ App\\Customer\n/);
  });

  it("shows a live schema with the preview's options, also as a TypeScript type", async () => {
    await click(/^Groups: all/, ['list']);
    await perform('showSchema');
    await previewShows(/JSON Schema[^]*"order_number"/, { without: /"comment"/ });
    await type(order, '$orderNumber', '$serial');
    await previewShows(/JSON Schema[^]*"serial"/);
    await click(/^JSON Schema/, 'TypeScript');
    await previewShows(/serial\??: number/);
    await perform('copyOutput');
    assert.doesNotMatch(await env.clipboard.readText(), /computed without PHP/);
    await perform('preview');
    await previewShows(/serialized as JSON/);
    await click(/^Groups: list/, []);
  });

  it('copies the output without indentation or comments', async () => {
    await perform('copyOutput');
    assert.match(await env.clipboard.readText(), /^\{"order_number":\d+,.*\}$/);
  });
});
