import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { URI } from 'vscode-uri';
import { action, applicationFiles, groups, MAYBE_ADMIN } from '../../shared/test/api/application';
import { binary, LspClient, projectOnDisk } from './support/lsp-client';

const API = 'src/Api.php';
const files = applicationFiles([
  action('index', MAYBE_ADMIN, { data: "['items' => [$order]]" }),
  action('show', groups('detail')),
]);

describe('endpoints in an editor', () => {
  let client;
  const positionOf = (path, text) => {
    const lines = files[path].slice(0, files[path].indexOf(text) + 2).split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  };
  const lenses = async (path = API) =>
    (await client.request('textDocument/codeLens', { textDocument: { uri: client.uri(path) } })).map(
      ({ command }) => command,
    );
  const shownBy = async ({ command, arguments: args }) => {
    const { uri } = await client.request('workspace/executeCommand', { command, arguments: args });
    return readFileSync(URI.parse(uri).fsPath, 'utf8');
  };

  before(async () => (client = await LspClient.start(projectOnDisk(files))));
  after(() => client.stop());
  afterEach(() => client.type(API, files[API]));

  it('have a lens that opens the response, and one for the conditional groups', async () => {
    const [usual, conditional, show] = await lenses();
    assert.deepEqual(
      [usual.title, conditional.title, show.title],
      ['GET /index → {items: Order[]} (list, maybe admin)', 'with admin', 'GET /show → Order (detail)'],
    );
    assert.match(await shownBy(usual), /"items": \[\s+\{\s+"id": \d+\s+\}/);
    assert.match(await shownBy(conditional), /"margin": \d/);
  });

  it('have a lens that follows unsaved text', async () => {
    await client.type(API, files[API].replace("['detail']", "['card']"));
    assert.equal((await lenses()).at(-1).title, 'GET /show → Order (card)');
  });

  it('share one lens where an action has many, and have one on a class that inherits them', async () => {
    const routes = ['a', 'b', 'c'].map(
      (name) => `${name}: { path: /${name}, controller: 'App\\Shop::show' }`,
    );
    const other = await LspClient.start(
      projectOnDisk({
        ...files,
        'src/Shop.php': '<?php namespace App; class Shop extends Api {}',
        'config/routes.yaml': routes.join('\n'),
      }),
      { initializationOptions: { previewCommand: true } },
    );
    try {
      for (const [path, title] of [
        [API, '3 endpoints…'],
        ['src/Shop.php', '3 inherited endpoints…'],
      ]) {
        const uri = other.uri(path);
        const [{ command }] = await other.request('textDocument/codeLens', { textDocument: { uri } });
        assert.deepEqual(command, {
          title,
          command: 'jmsLens.preview',
          arguments: [uri, { routes: ['a', 'b', 'c'] }],
        });
      }
    } finally {
      await other.stop();
    }
  });

  it('have code actions on the line of the action', async () => {
    const start = positionOf(API, 'function show');
    const actions = await client.request('textDocument/codeAction', {
      textDocument: { uri: client.uri(API) },
      range: { start, end: start },
      context: { diagnostics: [], only: ['source.preview'] },
    });
    assert.equal(actions[0].title, 'Preview GET /show');
    assert.match(await shownBy(actions.at(-1).command), /export interface Order/);
  });

  it('are what the cursor means inside a controller', async () => {
    const at = async (text) => {
      const { endpoints } = await client.request('jmsLens/classesAt', {
        uri: client.uri(API),
        position: positionOf(API, text),
      });
      return endpoints.map(({ route }) => route);
    };
    assert.deepEqual([await at("['detail']"), await at('__construct')], [['show'], ['index', 'show']]);
  });

  it('are named in the hover on a property', async () => {
    const { contents } = await client.request('textDocument/hover', {
      textDocument: { uri: client.uri('src/Customer.php') },
      position: positionOf('src/Customer.php', '$name'),
    });
    assert.match(contents.value, /Groups[^]*Sent by 1 endpoint[^]*GET \/show/);
  });

  it('lead from a group to the mappings that have it', async () => {
    const targets = await client.request('textDocument/definition', {
      textDocument: { uri: client.uri(API) },
      position: positionOf(API, "admin']"),
    });
    assert.deepEqual(
      targets.map(({ uri }) => uri),
      [client.uri('src/Order.php')],
    );
  });

  it('are described together, as on the command line', async () => {
    const { output } = await client.request('jmsLens/schema', { schemaFormat: 'openapi' });
    const run = (...args) =>
      spawnSync(process.execPath, [binary, 'schema', ...args], { cwd: client.root, encoding: 'utf8' });
    assert.deepEqual(Object.keys(JSON.parse(output).paths), ['/index', '/show']);
    assert.deepEqual(JSON.parse(run('--format', 'openapi').stdout), JSON.parse(output));
    assert.equal(run().status, 2);
    const below = Object.fromEntries(Object.entries(files).map(([path, text]) => [`webapp/${path}`, text]));
    assert.match(run('--format', 'openapi', '--root', projectOnDisk(below)).stdout, /"\/show"/);
  });
});
