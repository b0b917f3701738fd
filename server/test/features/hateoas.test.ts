import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { linked, spellings } from '../../../shared/test/features/hateoas-fixtures';
import { unmark } from '../../../shared/test/support/markers';
import { LspClient, projectOnDisk } from '../support/lsp-client';

describe('relations over LSP', () => {
  const { files } = linked('yaml');
  let client;
  before(async () => {
    client = await LspClient.start(
      projectOnDisk({ ...files, 'map/Hut.yml': '', 'map/Hut.xml': '<serializer/>' }),
    );
  });
  after(() => client.stop());

  async function typed(spelling, parts) {
    const { name, files } = linked(spelling, parts);
    const { text, cursor } = unmark(files[name]);
    await client.type(name, text);
    const document = TextDocument.create('', '', 0, text);
    const place = { textDocument: { uri: client.uri(name) }, position: document.positionAt(cursor ?? 0) };
    return { name, document, ask: (method) => client.request(`textDocument/${method}`, place) };
  }

  for (const spelling of spellings) {
    it(`completes, explains and follows a route in the ${spelling} spelling`, async () => {
      const { name, document, ask } = await typed(spelling, { route: 'bed$0' });
      const { textEdit } = (await ask('completion')).items.find(({ label }) => label === 'bed_show');
      assert.equal(TextDocument.applyEdits(document, [textEdit]), linked(spelling).files[name]);

      const finished = await typed(spelling, { route: 'bed$0_show' });
      assert.match((await finished.ask('hover')).contents.value, /GET \/huts/);
      const [{ uri }] = await finished.ask('definition');
      assert.equal(uri, client.uri('src/Controller/BedController.php'));

      const member = await typed(spelling, { value: 'expr(object.$0)' });
      assert.deepEqual(
        (await member.ask('completion')).items.map(({ label }) => label),
        ['id', 'getWarden'],
      );
      await client.close(name);
    });
  }

  it('checks a link again when its route is renamed in another file', async () => {
    const controller = 'src/Controller/BedController.php';
    const { name } = await typed('attribute');
    await client.type(controller, files[controller].replace('bed_show', 'bed_view'));
    await client.untilCodes(name, ['hateoas-unknown-route']);
    await client.close(controller);
    await client.untilCodes(name, []);
  });
});
