import assert from 'node:assert/strict';
import { registrations } from '../../src/setup';
import { projectOf } from '../support/project';
import { application, factory, handler, manifest, php, subscriber } from './fixtures';

const registered = async (files) => registrations((await projectOf(files)).project);
const handlersIn = async (files) =>
  (await registered(files)).handlers.map(
    ({ type, direction, format, className, method }) =>
      `${type} ${direction} ${format} ${className}::${method}`,
  );
const entry = (more = '') =>
  `['type' => 'Money', 'format' => 'json', 'direction' => Navigator::DIRECTION_SERIALIZATION, 'method' => 'write', ${more}]`;

describe('handlers', () => {
  it('get both directions and default method names', async () => {
    assert.deepEqual(
      await handlersIn({ 'src/MoneyHandler.php': handler("['type' => Money::class, 'format' => 'xml']") }),
      [
        'App\\Money deserialize xml App\\MoneyHandler::deserializeMoneyFromxml',
        'App\\Money serialize xml App\\MoneyHandler::serializeMoneyToxml',
      ],
    );
  });

  it('are evaluated for each class that inherits the method', async () => {
    const base = handler(
      "...array_map(fn ($format) => ['type' => static::TYPE, 'format' => $format, 'direction' => 1, 'method' => 'write'], ['json', 'xml'])",
    );
    const files = {
      'src/MoneyHandler.php': base.replace('class', 'abstract class'),
      'src/Euro.php': php("namespace App; class Euro extends MoneyHandler { const TYPE = 'Euro'; }"),
    };
    assert.deepEqual(await handlersIn(files), [
      'Euro serialize json App\\Euro::write',
      'Euro serialize xml App\\Euro::write',
    ]);
  });

  it('are read from the source where the method cannot be evaluated', async () => {
    const files = { 'src/MoneyHandler.php': handler(`${entry()}, ...\\Acme\\More::methods()`) };
    assert.deepEqual(await handlersIn(files), ['Money serialize json App\\MoneyHandler::write']);
    assert.match((await registered(files)).unknowns.join(), /MoneyHandler\.php computes the types/);
  });

  it('keep the order of their registration with a builder, which ignores priorities', async () => {
    const files = {
      'src/A.php': handler(entry("'priority' => 9"), '', 'A'),
      'src/B.php': handler(entry(), '', 'B'),
      'src/Factory.php': factory(
        '$given->registerSubscribingHandler(new B()); $given->registerSubscribingHandler(new A());',
      ),
    };
    assert.deepEqual(
      (await registered(files)).handlers.map(({ className }) => className),
      ['App\\B', 'App\\A'],
    );
  });

  it('come from registerHandler(), unless it is the method of another library', async () => {
    const calls = `$given->registerHandler(1, 'Money', 'json', [$this, 'write']);
      $given->registerHandler(2, 'Money', 'json', fn () => 1);
      $given->registerHandler('csv', fn () => 1);`;
    assert.deepEqual(await handlersIn({ 'src/Factory.php': factory(calls) }), [
      'Money serialize json App\\Factory::write',
      'Money deserialize json undefined::undefined',
    ]);
  });

  it('come from the tags of the environment', async () => {
    const services = (type) =>
      `services: { ${type}: { class: App\\H, tags: [{ name: jms_serializer.handler, type: ${type}, format: json, direction: serialization }] } }`;
    const files = application({
      'config/services.yaml': `imports: [{ resource: services_local.yaml }]\nwhen@dev: { ${services('Dev')} }\nwhen@test: { ${services('Test')} }`,
      'config/services_local.yaml': services('Imported'),
      'config/services_staging.yaml': services('Staging'),
      'config/services_test.yaml': `imports: [{ resource: fakes.yaml }]\n${services('TestFile')}`,
      'config/fakes.yaml': services('Fake'),
      'src/Resources/config/services_handlers.yaml': services('Bundled'),
    });
    const typesIn = async (environment) =>
      (await registered({ ...files, 'jms-lens.json': JSON.stringify({ environment }) })).handlers
        .map(({ type }) => type)
        .sort();
    assert.deepEqual(await typesIn('prod'), ['Bundled', 'Imported']);
    assert.deepEqual(await typesIn('test'), ['Bundled', 'Fake', 'Imported', 'Test', 'TestFile']);
  });

  it('come from the tags under _instanceof', async () => {
    const tag = '{ name: jms_serializer.handler, type: Money, format: json, direction: serialization }';
    const services = `services:\n  _instanceof:\n    App\\Writer:\n      tags: [${tag}]`;
    assert.deepEqual(await handlersIn(application({ 'config/services.yaml': services })), [
      'Money serialize json App\\Writer::serializeMoneyTojson',
    ]);
  });

  it('come from a tag without spaces after its colons, as Symfony 2 and 3 read it', async () => {
    const tag =
      '{ name: jms_serializer.handler, type: Money, direction: serialization, format:json, method:write }';
    const services = `services:\n  App\\Writer:\n    tags: [${tag}]`;
    assert.deepEqual(await handlersIn(application({ 'config/services.yaml': services })), [
      'Money serialize json App\\Writer::write',
    ]);
  });

  it('of tests, of version 0 and of jms-lens.json only make their types known', async () => {
    const { handlers, knownTypes } = await registered({
      'tests/MoneyHandler.php': handler(entry()),
      'src/Old.php': php(
        "class Old implements SerializationHandlerInterface { function serialize($v, $data, $type) { if ('Colour' !== $type) return; } }",
      ),
      'jms-lens.json': '{ "knownTypes": ["Size"] }',
    });
    assert.deepEqual(handlers, []);
    assert.deepEqual([...knownTypes].sort(), ['Colour', 'Money', 'Size']);
  });
});

describe('listeners', () => {
  const events = subscriber(
    "['event' => Events::POST_SERIALIZE, 'method' => 'late', 'priority' => 5], ['event' => Events::POST_SERIALIZE, 'format' => 'xml']",
  );
  const methodsIn = async (files) => (await registered(files)).listeners.map(({ method }) => method);

  it('are ordered by priority only with the bundle', async () => {
    assert.deepEqual(await methodsIn({ 'src/Subscriber.php': events }), [
      'late',
      'onserializerpostserialize',
    ]);
    assert.deepEqual(await methodsIn(application({ 'src/Subscriber.php': events })), [
      'onserializerpostserialize',
      'late',
    ]);
  });

  it('come from addListener()', async () => {
    const call =
      "$given->configureListeners(fn ($d) => $d->addListener('serializer.pre_serialize', [new Audit(), 'log'], User::class, 'json'));";
    const [{ event, className, method, forClass, format }] = (
      await registered({ 'src/Factory.php': factory(call) })
    ).listeners;
    assert.deepEqual(
      [event, className, method, forClass, format],
      ['serializer.pre_serialize', 'App\\Audit', 'log', 'App\\User', 'json'],
    );
  });

  it("are not Symfony's own subscribers", async () => {
    assert.deepEqual(
      await methodsIn({ 'src/Subscriber.php': events.replace('JMS\\Serializer', 'Symfony\\Component') }),
      [],
    );
  });
});

describe('gaps', () => {
  const gapsWith = async (require, more = {}, files = {}) =>
    (await registered({ 'composer.json': manifest({ 'jms/serializer': '^3', ...require }, more), ...files }))
      .unknowns;
  const lock = (...packages) => ({
    'composer.lock': JSON.stringify({
      packages: [{ name: 'jms/serializer', version: '3.32.0' }, ...packages],
    }),
  });

  it('are absent when every package is known or unrelated', async () => {
    const require = {
      php: '>=8',
      'ext-json': '*',
      'symfony/yaml': '*',
      'willdurand/hateoas': '*',
      'monolog/monolog': '*',
    };
    assert.deepEqual(await gapsWith(require, { 'require-dev': { 'acme/coding-style': '*' } }), []);
  });

  it('name a package about which nothing is known', async () => {
    assert.match((await gapsWith({ 'acme/money': '*' })).join(), /acme\/money/);
  });

  it('follow the lock file, which tells what builds on JMS', async () => {
    assert.deepEqual(
      await gapsWith({ 'acme/money': '*' }, {}, lock({ name: 'acme/money', version: '1.0' })),
      [],
    );
    assert.match(
      (
        await gapsWith(
          {},
          {},
          lock({ name: 'acme/deep', version: '1.0', require: { 'jms/serializer': '*' } }),
        )
      ).join(),
      /acme\/deep/,
    );
  });

  it('exist without Composer', async () => {
    assert.match(
      (await registered({ 'composer.json': undefined, 'src/A.php': php('') })).unknowns.join(),
      /no composer\.json/,
    );
  });
});

describe('addListener()', () => {
  const call = "addListener('serializer.post_serialize', [$this, 'after'])";
  for (const [dispatcher, method] of Object.entries({
    'a parameter': `function wire(\\JMS\\Serializer\\EventDispatcher\\EventDispatcher $events) { $events->${call}; }`,
    "the bundle's service": `function wire($container) { $container->get('jms_serializer.event_dispatcher')->${call}; }`,
  })) {
    it(`is found on ${dispatcher}`, async () => {
      const { listeners } = await registered({
        'src/Wiring.php': php(`namespace App; class Wiring { ${method} }`),
      });
      assert.deepEqual(
        listeners.map(({ className, method }) => `${className}::${method}`),
        ['App\\Wiring::after'],
      );
    });
  }
});
