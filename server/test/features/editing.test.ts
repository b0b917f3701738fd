import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { fileOf, post, postWith, spellings } from '../../../shared/test/features/fixtures';
import { unmark } from '../../../shared/test/support/markers';
import { LspClient, projectOnDisk } from '../support/lsp-client';

const richClient = {
  initializationOptions: { previewCommand: true },
  capabilities: {
    textDocument: {
      completion: { completionItem: { snippetSupport: true } },
      definition: { linkSupport: true },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      rename: { prepareSupport: true },
    },
  },
};

/** Types marked text into a file, and gives what a request at its cursor needs. */
async function typeInto(client, name, marked) {
  const { text, cursor } = unmark(marked);
  await client.type(name, text);
  const document = TextDocument.create('', '', 0, text);
  const uri = client.uri(name);
  const position = document.positionAt(cursor ?? 0);
  return {
    position,
    textIn: (range) => document.getText(range),
    after: (edits) => TextDocument.applyEdits(document, edits),
    editsIn: (edit) => edit.documentChanges.find((change) => change.textDocument?.uri === uri).edits,
    ask: (method, more) =>
      client.request(`textDocument/${method}`, { textDocument: { uri }, position, ...more }),
    askCustom: (method) => client.request(`jmsLens/${method}`, { uri, position }),
  };
}

for (const spelling of spellings) {
  describe(`editing over LSP in the ${spelling} spelling`, () => {
    const name = fileOf[spelling];
    const isPhp = name.endsWith('.php');
    const source = (option, value) => postWith(spelling, option, value)[name].replaceAll('\n', '\r\n');
    const typed = (option, value) => typeInto(client, name, source(option, value));
    let client;
    before(async () => {
      client = await LspClient.start(projectOnDisk(post(spelling, '')), richClient);
    });
    after(() => client.stop());

    it('completes', async () => {
      const { ask, after } = await typed('type', 'array<Auth$0>');
      const { items } = await ask('completion');
      const item = items.find(({ label }) => label === 'App\\Author');
      assert.equal(after([item.textEdit]), source('type', 'array<App\\Author>'));
    });

    it('places the cursor with a snippet', async () => {
      const { items } = await (await typed('condition', 'object.$0')).ask('completion');
      const { textEdit, insertTextFormat } = items.find(({ label }) => label === 'isLongerThan');
      assert.deepEqual([textEdit.newText, insertTextFormat], ['isLongerThan($0)', 2]);
    });

    it('hovers', async () => {
      const { ask, textIn } = await typed('type', 'array<App\\Au$0thor>');
      const { contents, range } = await ask('hover');
      assert.deepEqual([contents.kind, textIn(range)], ['markdown', 'App\\Author']);
      assert.match(contents.value, /pen_name/);
    });

    it('helps with a signature', async () => {
      const help = await (await typed('type', 'array<string, $0')).ask('signatureHelp');
      assert.equal(help.signatures[help.activeSignature].parameters[help.activeParameter].label, 'V');
    });

    it('goes to a definition and finds references', async () => {
      const { ask, textIn } = await typed('type', 'enum<App\\S$0uit>');
      const [link] = await ask('definition');
      assert.deepEqual(
        [link.targetUri, textIn(link.originSelectionRange)],
        [client.uri('src/Suit.php'), 'App\\Suit'],
      );
      const found = await ask('references', { context: { includeDeclaration: true } });
      assert.deepEqual(
        found.map(({ uri }) => uri),
        [client.uri('src/Suit.php'), client.uri(name)],
      );
    });

    it('outlines a mapping file, and jumps to the other side', async () => {
      const { ask, askCustom } = await typed('type', 'int');
      const members = (await ask('documentSymbol')).flatMap(({ children }) =>
        children.map((child) => child.name),
      );
      assert.deepEqual(members, isPhp ? [] : ['firstName', 'title']);
      const [{ location, create }] = await askCustom('counterparts');
      assert.equal(location.uri, client.uri(isPhp ? 'config/Post.yml' : 'src/Post.php'));
      assert.equal(create?.documentChanges[0].kind, isPhp ? 'create' : undefined);
    });

    it('renames a group, and nothing else', async () => {
      const { ask, after, editsIn } = await typed('group', 'ca$0rd');
      assert.equal((await ask('prepareRename')).placeholder, 'card');
      const edit = await ask('rename', { newName: 'brief' });
      assert.deepEqual([after(editsIn(edit)), edit.documentChanges.length], [source('group', 'brief'), 2]);
      await assert.rejects(ask('rename', { newName: 'a,b' }), /comma/);
      const onClass = await typed('type', 'App\\Au$0thor');
      assert.deepEqual(
        [await onClass.ask('prepareRename'), await onClass.ask('rename', { newName: 'B' })],
        [null, null],
      );
    });

    it('follows a renamed class, on request and when its file moves', async () => {
      const { askCustom, after, editsIn } = await typed('type', 'App\\Au$0thor');
      const { edit } = await client.request('jmsLens/renameInMappings', {
        ...(await askCustom('symbolAt')),
        newName: 'App\\Writer',
      });
      const files = [{ oldUri: client.uri('src/Author.php'), newUri: client.uri('src/Writer.php') }];
      assert.equal(after(editsIn(edit)), source('type', 'App\\Writer'));
      assert.deepEqual(await client.request('workspace/willRenameFiles', { files }), edit);
    });

    it('gives inlay hints, code lenses and what a preview needs', async () => {
      const { ask, askCustom } = await typed('group', 'detail');
      const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
      assert.deepEqual(
        (await ask('inlayHint', { range })).map(({ label }) => label),
        ['→ "first_name"'],
      );
      assert.deepEqual(
        (await ask('codeLens')).map(({ command }) => command.arguments),
        [[client.uri(name), 'App\\Post']],
      );
      assert.deepEqual((await askCustom('classesAt')).classes, ['App\\Post']);
      assert.deepEqual((await client.request('jmsLens/previewChoices', { type: 'App\\Post' })).groups, [
        'Default',
        'card',
        'detail',
      ]);
    });
  });
}

describe('editing with a client that declares no abilities', () => {
  const name = fileOf.xml;
  let client;
  before(async () => {
    client = await LspClient.start(projectOnDisk(post('xml', '')));
  });
  after(() => client.stop());

  it('gets plain edits, locations and symbols, and no command that it lacks', async () => {
    const { ask } = await typeInto(client, name, post('xml', '$0 ')[name]);
    const item = (await ask('completion')).items.find(({ label }) => label === 'type');
    assert.deepEqual(
      [item.textEdit.newText, item.insertTextFormat, item.command],
      ['type=""', undefined, undefined],
    );
    assert.deepEqual(
      (await ask('documentSymbol')).map((symbol) => symbol.containerName),
      [undefined, 'App\\Post', 'App\\Post'],
    );
    const { commands } = client.capabilities.executeCommandProvider;
    for (const { command } of await ask('codeLens')) assert.ok(commands.includes(command.command));
    const onType = await typeInto(client, name, postWith('xml', 'type', 'App\\S$0uit')[name]);
    assert.equal((await onType.ask('definition'))[0].uri, client.uri('src/Suit.php'));
  });

  it('gets a list after a space, unless that only indents', async () => {
    const context = { triggerKind: 2, triggerCharacter: ' ' };
    const afterSpace = async (source) =>
      (await typeInto(client, name, post('xml', source)[name])).ask('completion', { context });
    assert.notEqual((await afterSpace('$0')).items.length, 0);
    assert.equal(await afterSpace('\n  $0'), null);
  });

  it('is offered a new mapping file as a code action on a class', async () => {
    const { ask, position } = await typeInto(
      client,
      'src/Review.php',
      '<?php namespace App;\nclass Rev$0iew extends Post {}',
    );
    const actionsFor = (only) =>
      ask('codeAction', { range: { start: position, end: position }, context: { diagnostics: [], only } });
    const [{ title, edit }] = await actionsFor(['source']);
    assert.deepEqual(
      [title, edit.documentChanges[0].uri],
      ['Create config/Review.xml', client.uri('config/Review.xml')],
    );
    assert.deepEqual(await actionsFor(['quickfix']), []);
  });

  it('is warned about a string that a renamed group leaves behind', async () => {
    await client.type('src/Api.php', "<?php class Api { function groups() { return ['card']; } }");
    const { ask } = await typeInto(client, name, postWith('xml', 'group', 'ca$0rd')[name]);
    await ask('rename', { newName: 'brief' });
    const [, { message }] = client.received.findLast(([method]) => method === 'window/showMessage');
    assert.match(message, /"card" remains in Api\.php\./);
  });

  it('is told what a malformed rename lacks', () =>
    assert.rejects(client.request('jmsLens/renameInMappings', { kind: 'class' }), /"newName" must be given/));
});
