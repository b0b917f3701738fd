import assert from 'node:assert/strict';
import { commands, Range, window, workspace } from 'vscode';
import { discardEditors, eventually, file, open, perform, problemsIn, rangeOf, type } from './support';

const activePath = () => workspace.asRelativePath(window.activeTextEditor.document.uri);
const textOf = async (path) => (await workspace.openTextDocument(file(path))).getText();

describe('editing mappings', () => {
  afterEach(discardEditors);

  it('goes from a type to its class', async () => {
    const document = await open('src/Order.php');
    const [found] = await commands.executeCommand(
      'vscode.executeDefinitionProvider',
      document.uri,
      rangeOf(document, 'Customer').start,
    );
    assert.equal((found.targetUri ?? found.uri).path, file('src/Customer.php').path);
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
    await perform('renameInMappings', 'its new name', 'sender');
    assert.match(await textOf('config/Parcel.xml'), /name="shipper"/);
  });

  it('converts a YAML mapping to attributes', async () => {
    await open('config/Customer.yml');
    await perform('convertMapping', 'Attributes');
    assert.match(await textOf('src/Customer.php'), /#\[.*SerializedName\(.*'full_name'\)/);
  });
});
