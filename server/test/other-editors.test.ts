import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { URI } from 'vscode-uri';
import { LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const order = (type = 'int', name = 'orderNumber') => `<?php namespace App;
use JMS\\Serializer\\Annotation as JMS;
class Order {
    #[JMS\\Type('${type}')]
    #[JMS\\Groups(['list'])]
    public $${name};
    public ?string $comment;
}
`;
const FILE = 'src/Order.php';
const SAVED = '.jms-lens/previews/first';
const capabilities = { window: { showDocument: { support: true } } };

describe('an editor without the extension', () => {
  let client, root;

  const at = (line) => ({ start: { line, character: 0 }, end: { line, character: 0 } });
  const document = () => ({ textDocument: { uri: client.uri(FILE) } });
  const actionsAt = (line) =>
    client.request('textDocument/codeAction', {
      ...document(),
      range: at(line),
      context: { diagnostics: [] },
    });
  const execute = ({ command, arguments: args }) =>
    client.request('workspace/executeCommand', { command, arguments: args });
  const received = (wanted) =>
    client.received.filter(([method]) => method === wanted).map(([, params]) => params);
  const fileShows = (path, pattern) =>
    client.until(
      () => pattern.test(readFileSync(path, 'utf8')),
      () => `${pattern} in ${readFileSync(path, 'utf8')}`,
    );

  async function show(title) {
    const action = (await actionsAt(2)).find((each) => each.title === title);
    return URI.parse((await execute(action.command)).uri).fsPath;
  }

  async function start(params = { capabilities }, files = {}) {
    root = projectOnDisk({
      [FILE]: order(),
      [`${SAVED}.preview.json`]: '{"formatVersion": 1, "type": "App\\\\Order"}',
      [`${SAVED}.sample.jsonc`]: '{"orderNumber": 815}',
      ...files,
    });
    client = await LspClient.start(root, params);
    await client.type(FILE);
  }

  describe('gets', () => {
    before(() => start());
    after(() => client.stop());
    afterEach(() => client.type(FILE, order()));

    it('lenses and actions on the class, whose commands the server has', async () => {
      const offers = [
        ...(await client.request('textDocument/codeLens', document())),
        ...(await actionsAt(2)),
      ];
      assert.ok(offers.length >= 6);
      for (const { command } of offers)
        assert.ok(client.capabilities.executeCommandProvider.commands.includes(command.command));
      assert.deepEqual(await actionsAt(6), []);
    });

    it('a private file outside the project, which follows unsaved edits', async () => {
      const path = await show('Preview JSON');
      assert.equal(received('window/showDocument').at(-1).uri, URI.file(path).toString());
      assert.ok(!path.startsWith(root));
      assert.deepEqual([statSync(dirname(path)).mode & 0o777, statSync(path).mode & 0o777], [0o700, 0o600]);
      await fileShows(path, /"order_number": \d/);
      await client.type(FILE, order('int', 'serial'));
      await fileShows(path, /"serial": \d/);
      await client.type(FILE, order('array<', 'serial'));
      await fileShows(path, /out of date[^]*Order\.php:4[^]*"serial": \d/);
      assert.equal(await show('Preview JSON'), path);
    });

    it('a schema and a TypeScript type', async () => {
      await fileShows(await show('Show JSON Schema'), /"\$schema"[^]*"order_number"/);
      const path = await show('Show TypeScript type');
      assert.equal(basename(path), 'Order.schema.ts');
      await fileShows(path, /order_number\??: number/);
    });

    it('the preview of a group that the user picks', async () => {
      client.connection.onRequest('window/showMessageRequest', ({ actions }) =>
        actions.find(({ title }) => title === 'list'),
      );
      const path = await show('Preview JSON for a group…');
      assert.equal(basename(path), 'Order.list.preview.jsonc');
      await fileShows(path, /groups: \["list"\][^]*in other groups: comment/);
    });

    it('a saved preview, which follows its files', async () => {
      const path = await show('Show the saved preview "first"');
      await fileShows(path, /815/);
      writeFiles(root, { [`${SAVED}.sample.jsonc`]: '{"orderNumber": 816}' });
      await fileShows(path, /816/);
    });

    it('a conversion as an edit, or the reason against it', async () => {
      const { command } = (await client.request('textDocument/codeLens', document())).at(-1);
      await execute({ ...command, arguments: [...command.arguments, 'annotation'] });
      assert.match(JSON.stringify(received('workspace/applyEdit')), /@JMS\\\\Type/);
      await execute({ ...command, arguments: [...command.arguments, 'attribute'] });
      assert.equal(received('window/showMessage').at(-1).type, 2);
    });

    it('an error that names what is wrong with a command', async () => {
      const command = 'jmsLens.server.previewSaved';
      await assert.rejects(execute({ command }), /takes the URI/);
      await assert.rejects(
        execute({ command, arguments: [client.uri(FILE), '../x'] }),
        /cannot name a saved preview/,
      );
      const options = [client.uri(FILE), 'App\\Order', { format: 5 }];
      await assert.rejects(
        execute({ command: 'jmsLens.server.preview', arguments: options }),
        /"format" must be/,
      );
      await assert.rejects(execute({ command: 'nothing', arguments: [] }), /no command nothing/);
    });

    it("a diagnostic's rule in the installed manual", async () => {
      await client.type(FILE, order('strng'));
      const [{ codeDescription }] = await client.untilCodes(FILE, ['unknown-type']);
      const { fsPath, fragment } = URI.parse(codeDescription.href);
      assert.ok(readFileSync(fsPath, 'utf8').includes(`\n### ${fragment}\n`));
    });
  });

  it("is told the path if it cannot show a file, and starts from FOSRestBundle's settings", async () => {
    await start(
      {},
      {
        'composer.json':
          '{"require": {"jms/serializer-bundle": "^5", "friendsofsymfony/rest-bundle": "^3"}, "autoload": {"psr-4": {"App\\\\": "src/"}}}',
        'config/packages/fos_rest.yaml': 'fos_rest: { serializer: { groups: [list] } }',
      },
    );
    const path = await show('Preview XML');
    assert.ok(received('window/showMessage')[0].message.endsWith(path));
    await fileShows(path, /<order_number>[^]*in other groups: comment/);
    await client.stop();
    assert.ok(!existsSync(dirname(path)));
  });

  it('leaves no files behind when its server is ended, or once the next one runs', async () => {
    const endWith = async (signal) => {
      await start();
      const folder = dirname(await show('Preview JSON'));
      client.process.kill(signal);
      await once(client.process, 'exit');
      client.connection.dispose();
      return folder;
    };
    const folders = [await endWith('SIGKILL'), await endWith('SIGTERM')];
    assert.deepEqual(folders.filter(existsSync), []);
  });

  it('is the only one to get them', async () => {
    await start({ initializationOptions: { previewCommand: true } });
    assert.equal(client.capabilities.executeCommandProvider, undefined);
    assert.deepEqual(await actionsAt(2), []);
    assert.deepEqual(
      (await client.request('textDocument/codeLens', document())).map(({ command }) => command.command),
      ['jmsLens.preview'],
    );
    await client.stop();
  });
});
