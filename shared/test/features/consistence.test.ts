import assert from 'node:assert/strict';
import { hoverText, labels } from './editor';
import { postWith } from './fixtures';

const withConsistence = (type) => ({
  ...postWith('annotation', 'type', type),
  'composer.json': JSON.stringify({
    require: {
      'jms/serializer': '^3.32',
      'doctrine/annotations': '^2',
      'consistence/consistence-jms-serializer': '^2',
    },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'src/Role.php':
    "<?php namespace App; class Role extends \\Consistence\\Enum\\Enum { const ADMIN = 'admin'; }",
  'src/Roles.php': '<?php namespace App; class Roles extends \\Consistence\\Enum\\MultiEnum {}',
});

describe('editing Consistence enums', () => {
  it('completes their classes, and as_single for a MultiEnum only', async () => {
    assert.deepEqual(await labels(withConsistence('enum<$0>')), ['App\\Role', 'App\\Roles', 'App\\Suit']);
    assert.equal((await labels(withConsistence('enum<App\\Roles, $0>')))[0], 'as_single');
    assert.deepEqual(await labels(withConsistence('enum<App\\Role, $0>')), [
      'int',
      'string',
      'float',
      'bool',
    ]);
  });

  it("leaves PHP's enums to JMS's own handler", async () => {
    assert.deepEqual(await labels(withConsistence('enum<App\\Suit, $0>')), ['name', 'value']);
  });

  it('shows their values', async () => {
    assert.match(await hoverText(withConsistence('enum<App\\Ro$0le>')), /\| `ADMIN` \| `'admin'` \|/);
  });
});
