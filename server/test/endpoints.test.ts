import assert from 'node:assert/strict';
import { join } from 'node:path';
import { jmsLens } from './support/command';
import { LspClient, projectOnDisk } from './support/lsp-client';

const EXAMPLE = join(__dirname, '../../test-fixtures/example');
const keysOf = (text) => Object.keys(JSON.parse(text).items[0]);

describe('endpoints', () => {
  const run = (...args) => jmsLens(EXAMPLE, args);

  it('are listed as text and as JSON', () => {
    assert.match(
      run('endpoints').stdout,
      /^GET \/api\/orders → \{items: Order\[\], total\} \(list, maybe Default\)$/m,
    );
    const { route, action, file, type, version } = JSON.parse(run('endpoints', '--format', 'json').stdout)
      .endpoints[1];
    assert.deepEqual(
      [route, action, file, type, version],
      [
        'order_show',
        'App\\Controller\\OrderController::show',
        'src/Controller/OrderController.php',
        'App\\Model\\Order',
        '2.0',
      ],
    );
  });

  it('are previewed with their wrapper, and on request with their conditional groups', () => {
    assert.deepEqual(keysOf(run('preview', '--endpoint', 'order_list').stdout), ['order_id', 'status']);
    assert.ok(
      keysOf(run('preview', '--endpoint', 'GET /api/orders', '--maybe-groups').stdout).includes('customer'),
    );
  });

  it('yield to the other options', () => {
    const { stdout } = run('exchange', '--endpoint', 'order_show', '--groups', 'list');
    assert.match(stdout, /200 OK[^]*\{"order_id":\d+,"status":"\w+"\}/);
  });

  it('are refused with a suggestion where the name is misspelt', () => {
    const { status, stderr } = run('preview', '--endpoint', 'order_lsit');
    assert.equal(status, 2);
    assert.match(stderr, /order_list/);
  });

  it('answer requests, and open from a saved preview', async () => {
    const root = projectOnDisk({
      'src/A.php':
        "<?php namespace App; class A { #[\\JMS\\Serializer\\Annotation\\Groups(['a'])] public $a = 1; public $b = 2; }",
      'jms-lens.json': JSON.stringify({ endpoints: { call: { type: 'App\\A', groups: ['a'] } } }),
      '.jms-lens/previews/one.preview.json': '{ "formatVersion": 1, "endpoint": "call" }',
    });
    assert.deepEqual(Object.keys(JSON.parse(jmsLens(root, ['preview', '--saved', 'one']).stdout)), ['a']);
    const client = await LspClient.start(root);
    try {
      const { endpoints } = await client.request('jmsLens/endpoints', {});
      assert.deepEqual(
        endpoints.map(({ route, file }) => [route, file]),
        [['call', 'jms-lens.json']],
      );
      const { sample } = await client.request('jmsLens/generateSample', { endpoint: 'call' });
      assert.match(sample, /"a":/);
    } finally {
      await client.stop();
    }
  });
});
