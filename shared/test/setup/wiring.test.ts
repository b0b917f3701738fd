import assert from 'node:assert/strict';
import { exchange } from '../../src/index';
import { annotationReading, describeSetup, fosRestSettings, outputSettings } from '../../src/setup';
import { check, isAlarm } from '../rules/check';
import { previewIn } from '../serializer/projects';
import { projectOf } from '../support/project';
import { application, bundlesFile, factory, manifest, php } from './fixtures';
import { building, locked, model, MONEY_HANDLER, NO_DEFAULTS, onSymfony } from './wiring-cases';

const EXCLUDED = model('Customer', 'public $name = 1;\n  /** @JMS\\Exclude */\n  public $password = 2;');
const NEEDY = model('Visit', "#[JMS\\Type('DateTime'), JMS\\Exclude(if: 'false')]\n  public $at;");
const VISIT = {
  sample: '{"@class": "App\\\\Visit", "at": {"@class": "DateTime", "@value": "2024-03-09T14:05:00+01:00"}}',
};
const messages = ({ notes }) => notes.map(({ message }) => message).join('\n');

describe('a set-up that code which is not followed may complete', () => {
  const bare = `SerializerBuilder::create()${NO_DEFAULTS}`;
  for (const [way, body] of Object.entries({
    'returns the builder': `return ${bare};`,
    'passes it on': `$builder = ${bare}; $given->configure($builder); return $builder->build();`,
    'puts it into an event': `$builder = ${bare}; $given->dispatch(new Event($builder)); return $builder->build();`,
    'may be given another': `return ($given ?? SerializerBuilder::create())${NO_DEFAULTS}->build();`,
    'calls a method that a subclass overrides': `$builder = ${bare}; $this->extend($builder); return $builder->build();`,
  })) {
    it(`gives no alarm, and a preview with notes, where the code ${way}`, async () => {
      const files = {
        ...NEEDY,
        'src/Factory.php': factory(body, 'protected function extend($builder) {}'),
        'src/Child.php': php(
          'namespace App; class Child extends Factory { function extend($b) { other($b); } }',
        ),
      };
      assert.deepEqual((await check(files)).filter(isAlarm), []);
      const result = await previewIn(files, VISIT);
      assert.equal(result.output, '{"at":"2024-03-09T14:05:00+01:00"}');
      assert.match(messages(result), /expression evaluator[^]*DateHandler/);
    });
  }

  it('gives no alarm where another serializer has what one lacks', async () => {
    const other =
      'function other($e) { return SerializerBuilder::create()->setExpressionEvaluator($e)->build(); }';
    assert.deepEqual((await check({ ...NEEDY, ...building(NO_DEFAULTS, other) })).filter(isAlarm), []);
  });

  it("gives no alarm for Hateoas's builder, which brings an evaluator", async () => {
    const body = 'return \\Hateoas\\HateoasBuilder::create(SerializerBuilder::create())->build();';
    assert.deepEqual((await check({ ...NEEDY, 'src/Factory.php': factory(body) })).filter(isAlarm), []);
  });

  it("counts JMS's optional handlers only where they are registered", async () => {
    const calls =
      '->configureHandlers(fn ($all) => $all->registerSubscribingHandler(new Handler\\ConstraintViolationHandler()))';
    assert.deepEqual(outputSettings((await projectOf(building(calls))).project).builtInHandlers, [
      'ConstraintViolationHandler',
    ]);
  });

  it('follows the builder where the bundle is only in require-dev', async () => {
    const { project } = await projectOf({
      ...locked([], ['jms/serializer-bundle']),
      ...building(NO_DEFAULTS),
    });
    assert.deepEqual(outputSettings(project).builtInHandlers, []);
  });

  it('counts a subscriber that other code names', async () => {
    const files = {
      ...locked([]),
      ...building(''),
      'src/MoneyHandler.php': MONEY_HANDLER,
      'config/module.php': php("return ['handlers' => [App\\MoneyHandler::class]];"),
    };
    assert.equal((await previewIn(files, { type: 'Money', sample: '1' })).output, '"called"');
  });
});

describe("a package's builder", () => {
  const wire = {
    name: 'acme/wire',
    version: '1.0.0',
    require: { 'jms/serializer': '^3' },
    autoload: { 'psr-4': { 'Acme\\': 'src/' } },
  };
  const packages = JSON.stringify({ packages: [wire, { name: 'jms/serializer', version: '3.32.9' }] });
  const own = {
    'composer.json': manifest({ 'acme/wire': '^1' }),
    ...model('Parcel', 'public $trackingCode = 1;'),
  };
  const installed = (body: string) => ({
    ...own,
    'vendor/composer/installed.json': packages,
    'vendor/acme/wire/src/Codec.php': php(`namespace Acme; use JMS\\Serializer\\{Naming, SerializerBuilder};
      class Codec { static function create() {
        return SerializerBuilder::create()->setPropertyNamingStrategy(new Naming\\IdenticalPropertyNamingStrategy())${body};
      } }`),
  });
  const using = (calls: string) => ({
    'src/Api.php': php(`namespace App; \\Acme\\Codec::create()${calls};`),
  });
  const request = { sample: '{"@class": "App\\\\Parcel"}' };

  it('counts where the project calls it', async () =>
    assert.deepEqual(await previewIn({ ...installed('->build()'), ...using('') }, request), {
      output: '{"trackingCode":1}',
      notes: [],
    }));

  it("goes on in the project's code", async () => {
    const calls =
      "->setPropertyNamingStrategy(new \\JMS\\Serializer\\Naming\\CamelCaseNamingStrategy('-'))->build()";
    assert.equal(
      (await previewIn({ ...installed(''), ...using(calls) }, request)).output,
      '{"tracking-code":1}',
    );
  });

  it('is named in a note where the project is not seen to call it', async () =>
    assert.match(
      messages(await previewIn(installed('->build()'), request)),
      /a package's: .*Acme\\Codec::create/,
    ));

  it('is noted in every preview while the package is not installed', async () => {
    for (const files of [own, { ...own, 'composer.lock': packages }])
      assert.match(
        messages(await previewIn(files, request)),
        /a package that is not installed may: acme\/wire/,
      );
  });
});

describe('whether annotations are read', () => {
  const requiring = (require: object) => ({
    'composer.json': manifest({ 'jms/serializer': '^3.32', ...require }),
  });
  const inDevelopment = locked([], ['doctrine/annotations']);
  for (const [answer, where, files] of [
    ['yes', 'JMS is older than 3.30', requiring({ 'jms/serializer': '~3.29.0' })],
    [
      'yes',
      'the environment has the packages of require-dev',
      { ...inDevelopment, 'jms-lens.json': '{"environment": "dev"}' },
    ],
    [
      'no',
      'no required package brings the reader',
      requiring({ 'guzzlehttp/guzzle': '^7', 'symfony/yaml': '^7' }),
    ],
    ['yes', 'jms-lens.json says so', { ...locked([]), 'jms-lens.json': '{"annotations": true}' }],
    ['unknown', 'another package may bring the reader', requiring({ 'acme/kit': '^1' })],
    ['unknown', 'the constraint allows a JMS that brings it', requiring({ 'jms/serializer': '^3.0' })],
    ['unknown', 'the constraint allows Symfony 6 and 7', onSymfony('^6.4 || ^7.0', {})],
    ['unknown', 'a builder stands beside the bundle on Symfony 7', onSymfony('^7.0', building(''))],
  ]) {
    it(`is "${answer}" where ${where}`, async () =>
      assert.equal(annotationReading((await projectOf(files)).project).answer, answer));
  }

  it('is noted in a preview while it is unknown', async () => {
    const result = await previewIn(
      { ...EXCLUDED, ...requiring({ 'jms/serializer': '^3.0' }) },
      { type: 'App\\Customer' },
    );
    assert.match(messages(result), /reads docblock annotations, which the application may not/);
  });

  it('does not matter to tests, or to an annotation that an attribute repeats', async () => {
    const files = {
      ...inDevelopment,
      'tests/Customer.php': EXCLUDED['src/Customer.php'],
      ...model('Clerk', '/** @JMS\\Exclude */\n  #[JMS\\Exclude]\n  public $password;'),
    };
    assert.deepEqual(await check(files), []);
  });
});

describe("FOSRestBundle's settings", () => {
  const withFosRest = (serializer: string) =>
    projectOf(
      application({
        'config/bundles.php': bundlesFile('FOS\\RestBundle\\FOSRestBundle'),
        'config/packages/fos_rest.yaml': `fos_rest:\n  serializer: ${serializer}`,
      }),
    );

  it('are listed with their places', async () => {
    const { project } = await withFosRest('{ serialize_null: true, groups: [a, b] }');
    assert.match(
      describeSetup(project).text,
      /serialize_null: true {2}\[config\/packages\/fos_rest\.yaml:2\]\n {2}groups: a, b/,
    );
  });

  it('are noted in an exchange where they are computed, unless the request has its own', async () => {
    const { project } = await withFosRest("{ version: '%env(API_VERSION)%' }");
    assert.deepEqual(fosRestSettings(project).unknown, ['version']);
    assert.match(messages(exchange(project, { type: 'App\\Model\\User' })), /fos_rest\.serializer\.version/);
    assert.equal(messages(exchange(project, { type: 'App\\Model\\User', version: '1' })), '');
  });
});
