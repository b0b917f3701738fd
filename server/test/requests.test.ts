import assert from 'node:assert/strict';
import { LspClient, projectOnDisk } from './support/lsp-client';

const source = (key) => `<?php namespace App;
use JMS\\Serializer\\Annotation as S;
class A {
  #[S\\SerializedName('${key}')] public int $a = 1;
  #[S\\Exclude] public $b;
}
`;
const sample = '{"@class": "App\\\\A"}';

describe('custom requests', () => {
  let client;
  before(async () => {
    const config = JSON.stringify({ metadataDirs: { App: 'config' } });
    client = await LspClient.start(projectOnDisk({ 'src/A.php': source('saved'), 'jms-lens.json': config }));
  });
  after(() => client.stop());
  afterEach(() => client.close('src/A.php'));

  it('previews unsaved text, with the places of keys and of absent properties', async () => {
    await client.type('src/A.php', source('typed'));
    const { output, keys, absent } = await client.request('jmsLens/preview', { sample, explain: true });
    assert.equal(output, '{"typed":1}');
    assert.equal(keys[0].location.range.start.line, 3);
    assert.deepEqual(
      absent.map(({ path, location }) => [path, location.range.start.line]),
      [['b', 4]],
    );
  });

  it('points into a payload that JMS refuses', async () => {
    const { error } = await client.request('jmsLens/preview', {
      direction: 'deserialize',
      type: 'App\\A',
      payload: '{\n"saved": }',
    });
    assert.equal(error.exception, 'JMS\\Serializer\\Exception\\RuntimeException');
    assert.equal(error.payloadRange.start.line, 1);
  });

  it("refuses an exchange's malformed target at its place", async () => {
    const request = { method: 'PUT', type: 'App\\A', payload: '{}', target: '{\n"nope": 1}' };
    const refused = await client.request('jmsLens/previewExchange', request).catch((error) => error);
    assert.equal(refused.data.sampleRange.start.line, 1);
  });

  it('refuses a malformed sample at its place, and goes on', async () => {
    const refused = await client
      .request('jmsLens/preview', { type: 'App\\A', sample: '{\n"nope": 1}' })
      .catch((error) => error);
    assert.equal(refused.code, -32602);
    assert.equal(refused.data.sampleRange.start.line, 1);
    assert.equal((await client.request('jmsLens/preview', { sample })).output, '{"saved":1}');
  });

  for (const [name, ...params] of [
    ['no parameters'],
    ['a foreign URI', { uri: 'file:///elsewhere', sample }],
    ['a type that is no string', { type: 5 }],
  ]) {
    it(`refuses ${name}`, () =>
      assert.rejects(client.request('jmsLens/preview', ...params), { code: -32602 }));
  }

  it('starts no program for a client that does not vouch for the workspace', () =>
    assert.rejects(client.request('jmsLens/previewWithPhp', { sample, command: ['php'] }), /trusted/));

  it('converts a mapping on request and as a code action', async () => {
    const uri = client.uri('src/A.php');
    const { edit } = await client.request('jmsLens/convertMapping', { uri, to: 'xml' });
    assert.deepEqual(edit.documentChanges[0], { kind: 'create', uri: client.uri('config/A.xml') });
    assert.match(edit.documentChanges[1].edits[0].newText, /<property name="a" serialized-name="saved"\/>/);
    assert.match(
      (await client.request('jmsLens/convertMapping', { uri, to: 'attribute' })).refusal,
      /already/,
    );
    const at = { line: 2, character: 6 };
    const context = { diagnostics: [], only: ['refactor.rewrite'] };
    const actions = await client.request('textDocument/codeAction', {
      textDocument: { uri },
      range: { start: at, end: at },
      context,
    });
    assert.deepEqual(
      actions.map(({ title }) => title.split(' ').pop()),
      ['annotations', 'YAML', 'XML'],
    );
  });
});
