import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { commands, Range, Selection, window, workspace } from 'vscode';
import {
  discardEditors,
  eventually,
  extension,
  file,
  open,
  perform,
  problemsIn,
  rangeOf,
  type,
} from './support';

const activePath = () => workspace.asRelativePath(window.activeTextEditor.document.uri);
const textOf = async (path) => (await workspace.openTextDocument(file(path))).getText();
const onDisk = async (path) => Buffer.from(await workspace.fs.readFile(file(path))).toString();

/** The information messages that the extension shows during an action. */
async function informing(action) {
  const prompts = createRequire(`${extension.extensionPath}/dist/extension.js`)('vscode').window;
  const original = prompts.showInformationMessage;
  const messages = [];
  prompts.showInformationMessage = async (message) => void messages.push(message);
  try {
    await action();
  } finally {
    prompts.showInformationMessage = original;
  }
  return messages;
}

describe('editing mappings', () => {
  afterEach(discardEditors);

  it('goes from a type to its class', async () => {
    const document = await open('src/Order.php');
    await eventually(async () => {
      const [found] = await commands.executeCommand(
        'vscode.executeDefinitionProvider',
        document.uri,
        rangeOf(document, 'Customer').start,
      );
      assert.equal((found.targetUri ?? found.uri).path, file('src/Customer.php').path);
    });
  });

  it('jumps between a class and its mapping file', async () => {
    await open('src/Customer.php');
    await perform('goToCounterpart');
    await eventually(() => assert.equal(activePath(), 'config/Customer.yml'));
    await perform('goToCounterpart');
    await eventually(() => assert.equal(activePath(), 'src/Customer.php'));
  });

  it('offers to create a missing mapping file', async () => {
    await open('src/Coupon.php');
    await perform('goToCounterpart', '.yml');
    await eventually(() => assert.equal(activePath(), 'config/Coupon.yml'));
    assert.match(await textOf('config/Coupon.yml'), /^App\\Coupon:/);
    await workspace.fs.delete(file('config/Coupon.yml'));
  });

  it("creates a mapping file with the class's properties, and the cursor at the first", async () => {
    // A class of its own: a deleted mapping file counts for as long as VS Code keeps its document open.
    const source = (await onDisk('src/Coupon.php')).replace('Coupon', 'Voucher');
    await workspace.fs.writeFile(file('src/Voucher.php'), Buffer.from(source));
    await open('src/Voucher.php');
    await eventually(() => perform('createMappingFile', '.xml'));
    const { document, selection } = window.activeTextEditor;
    assert.match(await onDisk('config/Voucher.xml'), /<property name="code"\/>/);
    assert.deepEqual(selection.active, rangeOf(document, 'name="code"').end);
  });

  it('goes on below a completed "properties:"', async () => {
    const document = await open('config/Customer.yml');
    await type(document, undefined, 'App\\Customer:\n  prope');
    const editor = window.activeTextEditor;
    const { end } = rangeOf(document, 'prope');
    editor.selection = new Selection(end, end);
    await eventually(async () => {
      if (document.lineCount === 2) await commands.executeCommand('editor.action.triggerSuggest');
      await sleep(300);
      if (document.lineCount === 2) await commands.executeCommand('acceptSelectedSuggestion');
      assert.equal(document.getText(), 'App\\Customer:\n  properties:\n    ');
    });
    assert.equal(document.offsetAt(editor.selection.active), document.getText().length);
  });

  it('says at once what to do about F2 on a property in YAML', async () => {
    const document = await open('config/Customer.yml');
    await assert.rejects(
      async () =>
        commands.executeCommand('vscode.prepareRename', document.uri, rangeOf(document, 'name').start),
      /Rename \$name in Customer\.php first/,
    );
  });

  it('mends a misspelled class with a quick fix', async () => {
    const document = await open('config/Parcel.xml');
    const fix = await eventually(async () => {
      const actions = await commands.executeCommand(
        'vscode.executeCodeActionProvider',
        document.uri,
        rangeOf(document, 'Custmer'),
        'quickfix',
        10,
      );
      return actions.find(({ title }) => title.includes('Customer')) ?? assert.fail('no fix is offered');
    });
    await workspace.applyEdit(fix.edit);
    await eventually(() => assert.deepEqual(problemsIn(document.uri), []));
  });

  it('renames a group wherever it is used', async () => {
    const document = await open('src/Order.php');
    const edit = await commands.executeCommand(
      'vscode.executeDocumentRenameProvider',
      document.uri,
      rangeOf(document, 'detail').start,
      'full',
    );
    await workspace.applyEdit(edit);
    assert.equal(document.getText().match(/'full'/g).length, 2);
  });

  it('shows serialized keys as inlay hints, unless they are turned off', async () => {
    const { uri, lineCount } = await open('src/Order.php');
    const hints = async () =>
      JSON.stringify(
        await commands.executeCommand(
          'vscode.executeInlayHintProvider',
          uri,
          new Range(0, 0, lineCount - 1, 0),
        ),
      );
    const settings = workspace.getConfiguration('jmsLens.inlayHints');
    await eventually(async () => assert.match(await hints(), /order_number/));
    await settings.update('serializedNames', false, true);
    await eventually(async () => assert.equal(await hints(), '[]'));
    await settings.update('serializedNames', undefined, true);
  });

  it('updates a mapping after its property was renamed', async () => {
    await type(await open('src/Parcel.php'), '$sender', '$shipper');
    await open('src/Parcel.php', '$shipper');
    const messages = await informing(() => perform('renameInMappings', 'its new name', 'sender'));
    assert.deepEqual(messages, ['Changed sender to shipper in 1 place: Parcel.xml.']);
    assert.match(await textOf('config/Parcel.xml'), /name="shipper"/);
  });

  const conversions = {
    'the command': () => perform('convertMapping', 'YAML'),
    'a code action': async (document) => {
      const actionsAt = () =>
        commands.executeCommand(
          'vscode.executeCodeActionProvider',
          document.uri,
          rangeOf(document, 'Order'),
          'refactor',
        );
      const { edit, command } = (await actionsAt()).find(({ title }) => title.endsWith('to YAML'));
      await workspace.applyEdit(edit);
      await commands.executeCommand(command.command, ...(command.arguments ?? []));
    },
  };
  for (const [name, convert] of Object.entries(conversions)) {
    it(`has a mapping on disk after converting with ${name}, and after undoing that`, async () => {
      const before = await onDisk('src/Order.php');
      const document = await open('src/Order.php');
      // The server may not have seen yet that the last undo deleted the file.
      await eventually(() => convert(document));
      assert.match(await onDisk('config/Order.yml'), /orderNumber:/);
      assert.doesNotMatch(await onDisk('src/Order.php'), /JMS/);
      await open('src/Order.php');
      await commands.executeCommand('undo');
      await eventually(async () => assert.equal(await onDisk('src/Order.php'), before));
    });
  }

  it('converts a YAML mapping to attributes', async () => {
    await open('config/Customer.yml');
    await perform('convertMapping', 'Attributes');
    assert.match(await textOf('src/Customer.php'), /#\[.*SerializedName\(.*'full_name'\)/);
  });
});
