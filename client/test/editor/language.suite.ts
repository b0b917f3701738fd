import assert from 'node:assert/strict';
import { commands, languages, workspace } from 'vscode';
import { discardEditors, eventually, file, open, problemsIn, rangeOf, type } from './support';

const errorsIn = (uri) => problemsIn(uri).filter(({ severity }) => severity === 0);

describe('language features', () => {
  afterEach(discardEditors);

  it('start without a command, and report a file that was never opened', () =>
    eventually(() => assert.match(errorsIn(file('config/Parcel.xml'))[0].message, /Custmer/)));

  for (const path of ['src/Order.php', 'src/Account.php', 'config/Customer.yml']) {
    it(`underline a misspelled type in unsaved ${path}`, async () => {
      const document = await open(path);
      await type(document, 'string', 'strng');
      await eventually(() =>
        assert.deepEqual(
          errorsIn(document.uri).map(({ range }) => document.getText(range)),
          ['strng'],
        ),
      );
      await type(document, 'strng', 'string');
      await eventually(() => assert.deepEqual(errorsIn(document.uri), []));
    });
  }

  it('follow files and folders that change on disk', async () => {
    const mapping = file('config/Parcel.xml');
    const source = '<?php namespace App; class Custmer {}';
    await workspace.fs.writeFile(file('src/Custmer.php'), Buffer.from(source));
    await eventually(() => assert.deepEqual(errorsIn(mapping), []));
    await workspace.fs.delete(file('src/Custmer.php'));
    await eventually(() => assert.equal(errorsIn(mapping).length, 1));

    const mistake =
      "<?php namespace App\\Old; class A { #[\\JMS\\Serializer\\Annotation\\Type('strng')] public $a; }";
    await workspace.fs.writeFile(file('src/Old/A.php'), Buffer.from(mistake));
    await eventually(() => assert.equal(errorsIn(file('src/Old/A.php')).length, 1));
    await workspace.fs.delete(file('src/Old'), { recursive: true });
    await eventually(() => assert.deepEqual(errorsIn(file('src/Old/A.php')), []));
  });

  it('complete a class inside a type', async () => {
    const document = await open('src/Order.php');
    await type(document, "'int'", "'array<Cou'");
    const position = rangeOf(document, 'array<Cou').end;
    await eventually(async () => {
      const { items } = await commands.executeCommand(
        'vscode.executeCompletionItemProvider',
        document.uri,
        position,
      );
      assert.ok(items.some(({ insertText }) => (insertText?.value ?? insertText)?.match(/App\\+Coupon/)));
    });
  });

  it("show a class's serialized fields on hover", async () => {
    const document = await open('src/Order.php');
    const position = rangeOf(document, 'Customer').start;
    await eventually(async () => {
      const hovers = await commands.executeCommand('vscode.executeHoverProvider', document.uri, position);
      assert.match(
        hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join(),
        /full\\?_name/,
      );
    });
  });

  it('check jms-lens.json against its schema, and allow comments', async () => {
    const document = await open('jms-lens.json');
    await type(document, '"metadataDirs"', '"naming": "kebab", "metadataDirs"');
    await eventually(() => {
      const fromSchema = languages.getDiagnostics(document.uri).filter(({ source }) => !/jms/i.test(source));
      assert.deepEqual(
        fromSchema.map(({ range }) => document.getText(range)),
        ['"kebab"'],
      );
    });
  });
});
