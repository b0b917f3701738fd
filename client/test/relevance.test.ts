import assert from 'node:assert/strict';
import { concernsServer, suggestsJms } from '../src/server/relevance';

describe('signs of JMS', () => {
  for (const [path, text, expected] of [
    ['/a/jms-lens.json', '{}', true],
    ['/a/composer.json', '{"require": {"jms/serializer-bundle": "^5"}}', true],
    ['/a/composer.json', '{"require": {"jms\\/serializer" : "^3"}}', true],
    ['/a/composer.json', '{"require": {"willdurand/hateoas": "^3"}}', true],
    ['/a/composer.json', '{"require": {"jms/translation-bundle": "^2", "symfony/serializer": "^7"}}', false],
    ['/a/composer.lock', '{"packages": [{"name": "jms/serializer"}]}', true],
    ['/a/composer.lock', '{"packages": [{"name": "a/b", "require-dev": {"jms/serializer": "^3"}}]}', false],
    ['/a/A.php', 'use JMS\\Serializer\\Annotation as S;', true],
    ['/a/A.php', 'use Liip\\Serializer\\Annotation as JMS;', false],
    ['/a/config.yaml', 'framework: ~\njms_serializer:\n', true],
    ['/a/A.yml', 'App\\A:\n  properties:\n', true],
    ['/a/services.yml', 'services:\n  App\\A:\n    properties:\n', false],
    ['/a/A.xml', '<serializer>\n<class name="A"/>', true],
    ['/a/A.xml', '<serializer xmlns="http://symfony.com/schema/dic/serializer-mapping">', false],
  ]) {
    it(`${expected ? 'include' : 'exclude'} ${text.replaceAll('\n', ' ')} in ${path}`, () => {
      assert.equal(suggestsJms(path, text), expected);
    });
  }
});

describe('file events', () => {
  it('reach the server for sources and for what may be a folder', () => {
    assert.ok(concernsServer('/a/src/A.php', 'changed'));
    assert.ok(concernsServer('/a/.jms-lens/previews/a.sample.jsonc', 'changed'));
    assert.ok(concernsServer('/a/src/Model', 'created or deleted'));
  });

  it('are dropped for logs, Git and npm', () => {
    assert.ok(!concernsServer('/a/var/dev.log', 'changed'));
    assert.ok(!concernsServer('/a/.git/index.lock', 'created or deleted'));
    assert.ok(!concernsServer('/a/node_modules/b/package.json', 'changed'));
  });
});
