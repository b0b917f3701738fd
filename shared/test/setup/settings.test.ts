import assert from 'node:assert/strict';
import schema from '../../jms-lens.schema.json';
import {
  describeSetup,
  metadataSettings,
  outputSettings,
  projectConfig,
  registrations,
  usesJms,
} from '../../src/setup';
import { isMappingFile, mappingFileFor, mappingFiles } from '../../src/setup/mapping-files';
import { PROJECT_FILE_KEYS } from '../../src/setup/project-config';
import { BUILDER_DEFAULTS } from '../../src/setup/serializer-setup';
import { projectOf, ROOT } from '../support/project';
import { bundleCases } from './bundle-cases';
import {
  application,
  bundlesFile,
  configured,
  directory,
  factory,
  handler,
  HIDES_PIN,
  HIDES_PIN_XML,
  manifest,
  php,
  USER,
} from './fixtures';

async function assertDetected(files, { settings = {}, mapping = undefined, handlers = [] }) {
  const { project } = await projectOf({ 'src/Model/User.php': USER, ...files });
  const all = { ...outputSettings(project), ...metadataSettings(project) };
  assert.deepEqual(Object.fromEntries(Object.keys(settings).map((name) => [name, all[name]])), settings);
  assert.equal(mappingFileFor(project, 'App\\Model\\User'), mapping && `${ROOT}/${mapping}`);
  assert.deepEqual(
    registrations(project).handlers.map(({ className, method }) => `${className}::${method}`),
    handlers,
  );
}

describe("the bundle's settings", () => {
  for (const [name, { files, ...expected }] of Object.entries(bundleCases)) {
    it(`are read from ${name}`, () => assertDetected(files, expected));
  }

  it('follow the environment that jms-lens.json names', () =>
    assertDetected(
      { ...bundleCases['a PHP array'].files, 'jms-lens.json': '{ "environment": "dev" }' },
      { settings: { enumSupport: true }, mapping: 'maps/User.yml' },
    ));

  it('are read from the layout, keys and defaults of version 1', () =>
    assertDetected(
      {
        'composer.json': manifest({ 'jms/serializer-bundle': '^1.0' }),
        'app/AppKernel.php': php(
          'class AppKernel { function registerBundles() { return [new JMS\\SerializerBundle\\JMSSerializerBundle()]; } }',
        ),
        'app/config/config_prod.yml': 'imports:\n  - { resource: config.yml }',
        'app/config/config.yml': `imports: [{ resource: config_prod.yml }]
parameters: { jms_serializer.camel_case_naming_strategy.class: JMS\\Serializer\\Naming\\IdenticalPropertyNamingStrategy }
jms_serializer: { visitors: { xml: { format_output: false } }, ${directory('%kernel.root_dir%/maps')} }`,
        'app/maps/User.yaml': HIDES_PIN,
        'app/maps/User.xml': HIDES_PIN_XML,
      },
      {
        settings: {
          naming: { kind: 'identical' },
          dateFormat: 'Y-m-d\\TH:i:sO',
          jsonEncodeFlags: 0,
          xmlFormatOutput: false,
        },
        mapping: 'app/maps/User.xml',
      },
    ));

  it('say what is decided at run time', async () => {
    const { project } = await projectOf(
      configured(
        "property_naming: app.naming\n  default_context: { serialization: app.context }\n  handlers: { datetime: { default_format: '%env(FORMAT)%' } }",
      ),
    );
    assert.equal(metadataSettings(project).naming.kind, 'unknown');
    assert.match(
      outputSettings(project).notes.join(' '),
      /default_format is computed.*context comes from a service/,
    );
  });

  for (const option of [
    "version: '%env(V)%'",
    "groups: [Default, '%env(G)%']",
    "serialize_null: '%env(bool:N)%'",
    "enable_max_depth_checks: '%env(bool:D)%'",
  ]) {
    it(`say that the context has ${option}`, async () => {
      const { project } = await projectOf(configured(`default_context: { serialization: { ${option} } }`));
      assert.match(
        outputSettings(project).notes.join(),
        new RegExp(`serialization.${option.split(':')[0]} is computed`),
      );
    });
  }

  for (const option of ["separator: '%env(S)%'", "lower_case: '%env(bool:L)%'"]) {
    it(`leave the naming unknown with ${option}`, async () => {
      const { project } = await projectOf(configured(`property_naming: { ${option} }`));
      assert.equal(metadataSettings(project).naming.kind, 'unknown');
    });
  }

  it('take no naming service from the file of another environment', () =>
    assertDetected(
      application({
        'config/services_test.yaml':
          "services: { jms_serializer.naming_strategy: '@jms_serializer.identical_property_naming_strategy' }",
      }),
      { settings: { naming: BUILDER_DEFAULTS.naming } },
    ));

  it('say that a test of the environment cannot be read', async () => {
    const caveatsUnder = async (opening) => {
      const code = `return function ($c) { ${opening} $c->extension('jms_serializer', ['enum_support' => true]); } };`;
      return outputSettings((await projectOf(application({ 'config/packages/jms.php': php(code) }))).project)
        .notes;
    };
    assert.match(
      (await caveatsUnder("if (str_starts_with($c->env(), 'dev')) {")).join(),
      /test of the environment/,
    );
    assert.match((await caveatsUnder("switch ($c->env()) { case 'dev':")).join(), /test of the environment/);
    assert.deepEqual(await caveatsUnder("if ($c->env() === 'prod' && class_exists(A::class)) {"), []);
  });

  it('survive parameters that refer to each other', () =>
    assertDetected(
      configured(
        "handlers: { datetime: { default_format: '%a%' } }\nparameters: { a: '%b%%b%', b: ['%a%', '%a%'] }",
      ),
      {
        settings: { dateFormat: BUILDER_DEFAULTS.dateFormat },
      },
    ));

  it('include what an installed bundle prepends, detects and tags', () =>
    assertDetected(
      application({
        'config/bundles.php': bundlesFile('Acme\\AcmeBundle'),
        'vendor/autoload.php': php(''),
        'vendor/composer/installed.json': JSON.stringify({
          packages: [
            {
              name: 'acme/bundle',
              version: '1.0.0',
              require: { 'jms/serializer-bundle': '*' },
              autoload: { 'psr-4': { 'Acme\\': '' } },
            },
          ],
        }),
        'vendor/acme/bundle/AcmeBundle.php': php(`namespace Acme;
          class AcmeBundle { function build($c) { $c->prependExtensionConfig('jms_serializer', ['enum_support' => true]); } }`),
        'vendor/acme/bundle/MoneyHandler.php': handler(
          "['type' => 'Money', 'format' => 'json', 'direction' => 1, 'method' => 'write']",
        ).replace('App', 'Acme'),
        'vendor/acme/bundle/config/services.yaml':
          'services: { Acme\\MoneyHandler: { tags: [jms_serializer.subscribing_handler] } }',
      }),
      { settings: { enumSupport: true }, handlers: ['Acme\\MoneyHandler::write'] },
    ));
});

describe("a builder's settings", () => {
  const building = (calls, members = '', before = '') => ({
    'src/Factory.php': factory(`${before} return SerializerBuilder::create()${calls}->build();`, members),
    'maps/User.yml': HIDES_PIN,
  });

  it('are the defaults when nothing is set up', () => assertDetected({}, { settings: BUILDER_DEFAULTS }));

  const paths = {
    __DIR__: ["__DIR__ . '/../maps'"],
    'a variable': ['"$root/maps"', '', '$root = dirname(__DIR__);'],
    'a constant': ['self::MAPS', "const MAPS = __DIR__ . DIRECTORY_SEPARATOR . '../maps';"],
    'a property': ['$this->maps', "function __construct() { $this->maps = realpath(__DIR__ . '/../maps'); }"],
    'a helper method': [
      "self::path('maps')",
      "static function path($name) { return sprintf('%s/../%s', __DIR__, $name); }",
    ],
  };
  for (const [name, [path, ...rest]] of Object.entries(paths)) {
    it(`take a directory from ${name}`, () =>
      assertDetected(building(`->addMetadataDir(${path}, 'App\\Model')`, ...rest), {
        settings: { directoriesKnown: true },
        mapping: 'maps/User.yml',
      }));
  }

  const computed = {
    'a parameter': ['$given'],
    'a branch': ['$path', '', "$path = __DIR__; if ($given) { $path = __DIR__ . '/..'; }"],
    'endless recursion': ['self::path()', 'static function path() { return self::path() . self::path(); }'],
  };
  for (const [name, [path, ...rest]] of Object.entries(computed)) {
    it(`infer a directory that depends on ${name}`, () =>
      assertDetected(building(`->addMetadataDirs(['App\\Model' => ${path}])`, ...rest), {
        settings: { directoriesKnown: false },
        mapping: 'maps/User.yml',
      }));
  }

  it('include naming, switches, visitors, dates and contexts', () =>
    assertDetected(
      building(
        `->enableEnumSupport()->setDocBlockTypeResolver(true)
        ->setPropertyNamingStrategy(new Naming\\SerializedNameAnnotationStrategy(new Naming\\CamelCaseNamingStrategy('-', false)))
        ->setSerializationVisitor('json', $json)->setDeserializationVisitor('json', new Visitors\\JsonDeserializationVisitorFactory(true))
        ->configureHandlers(fn ($registry) => $registry->registerSubscribingHandler(new Handler\\DateHandler('Y', defaultTimezone: 'Europe/Oslo')))
        ->setSerializationContextFactory(fn () => SerializationContext::create()->setSerializeNull(true))`,
        '',
        '$json = new Visitors\\JsonSerializationVisitorFactory(); $json->setOptions(JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES);',
      ),
      {
        settings: {
          naming: { kind: 'camel_case', separator: '-', lowerCase: false },
          enumSupport: true,
          docblockTypes: true,
          jsonEncodeFlags: 192,
          strictJson: true,
          dateFormat: 'Y',
          dateTimeZone: 'Europe/Oslo',
          serializationContext: { serializeNull: true },
          notes: [],
        },
      },
    ));

  const withContext = (calls) =>
    building(`->setSerializationContextFactory(fn () => SerializationContext::create()${calls})`);

  it('take a number as a version', () =>
    assertDetected(withContext("->setVersion(2)->setGroups('a')"), {
      settings: { serializationContext: { version: '2', groups: ['a'] }, notes: [] },
    }));

  for (const [what, files] of Object.entries({
    'a group': withContext("->setGroups(['Default', $given])"),
    'nested groups': withContext("->setGroups(['Default', 'author' => ['card']])"),
    'a date format': building(
      "->configureHandlers(fn ($all) => $all->registerSubscribingHandler(new Handler\\DateHandler('Y', 'UTC', true, ['Y', $given])))",
    ),
    'a doctype': building(
      "->setDeserializationVisitor('xml', (new Visitors\\XmlDeserializationVisitorFactory())->setDoctypeWhitelist(['a', $given]))",
    ),
  })) {
    it(`say that they leave out ${what}`, async () =>
      assert.equal(outputSettings((await projectOf(files)).project).notes.length, 1));
  }

  it('are read from a script that uses HateoasBuilder', () =>
    assertDetected(
      {
        'bootstrap.php': php(
          "$builder = Hateoas\\HateoasBuilder::create();\n$builder->addMetadataDir(__DIR__ . '/maps')->setExpressionContextVariable('router', $r);",
        ),
        'maps/App.Model.User.yml': HIDES_PIN,
      },
      { settings: { expressionVariables: ['router'] }, mapping: 'maps/App.Model.User.yml' },
    ));

  it("come from a driver factory of the project's own", () =>
    assertDetected(
      {
        'src/Factory.php': factory('SerializerBuilder::create()->setMetadataDriverFactory(new Drivers());'),
        'src/Drivers.php': php(`namespace App; use JMS\\Serializer\\{Metadata\\Driver, Naming};
          class Drivers { function createDriver() {
            return new Driver\\EnumPropertiesDriver(new Driver\\AttributeDriver(new Naming\\IdenticalPropertyNamingStrategy()));
          } }`),
      },
      { settings: { naming: { kind: 'identical' }, enumSupport: true } },
    ));

  it('say so when two serializers differ', async () => {
    const { project } = await projectOf(
      building(
        '->enableEnumSupport()',
        'function other() { return SerializerBuilder::create()->setDocBlockTypeResolver(true); }',
      ),
    );
    assert.match(outputSettings(project).notes[0], /different settings.*Factory::create/);
  });

  it('do not come from tests', () =>
    assertDetected(
      {
        'tests/Factory.php': factory(
          "SerializerBuilder::create()->enableEnumSupport()->addMetadataDir(__DIR__, 'App\\Model');",
        ),
        'tests/User.yml': HIDES_PIN,
        'tests/Handler.php': handler("['type' => 'DateTime', 'format' => 'json']"),
      },
      { settings: { enumSupport: false, directories: [] } },
    ));

  it('give way to jms-lens.json', () =>
    assertDetected(
      {
        ...building('->enableEnumSupport()->addMetadataDir($given)'),
        'jms-lens.json':
          '{ "enumSupport": false, "naming": "identical", "metadataDirs": { "App\\\\": "other" } }',
        'other/Model.User.xml': HIDES_PIN_XML,
      },
      {
        settings: { enumSupport: false, naming: { kind: 'identical' }, directoriesKnown: true },
        mapping: 'other/Model.User.xml',
      },
    ));
});

describe('mapping files', () => {
  it('are told by their content, or by their place while they are empty', async () => {
    const { project } = await projectOf({
      'jms-lens.json': '{ "metadataDirs": { "App": "maps" } }',
      'maps/New.yml': '',
      'maps/routes.yml': 'home: { path: / }',
      'elsewhere/User.xml': HIDES_PIN_XML,
    });
    assert.deepEqual(mappingFiles(project).toSorted(), [
      `${ROOT}/elsewhere/User.xml`,
      `${ROOT}/maps/New.yml`,
    ]);
    assert.equal(isMappingFile(project, `${ROOT}/jms-lens.json`), false);
  });

  it('do not capture a class whose name was copied into them', () =>
    assertDetected(
      { 'a/User.yml': HIDES_PIN, 'b/User.yml': HIDES_PIN, 'b/Team.yml': HIDES_PIN.replace('User', 'Team') },
      { mapping: 'b/User.yml' },
    ));
});

describe('the JMS version', () => {
  const cases = [
    [{ 'jms/serializer': '^1.0' }, '1.14'],
    [{ 'jms/serializer': '~3.12.1' }, '3.12'],
    [{ 'jms/serializer': '0.16.*' }, '0.16'],
    [{ 'jms/serializer': '>= 1.0, <3' }, '2.3'],
    [{ 'jms/serializer': '^1.0 || ^3.0' }, '3.32'],
    [{ 'jms/serializer': 'dev-master' }, '3.32'],
    [{ 'jms/serializer': '*', 'jms/serializer-bundle': '^2.0' }, '1.14'],
    [{ 'jms/serializer-bundle': '0.9.*' }, '0.9'],
    [{ 'willdurand/hateoas': '~2.1' }, '1.14'],
  ];
  for (const [require, expected] of cases) {
    it(`is ${expected} for ${JSON.stringify(require)}`, async () => {
      const { major, minor } = metadataSettings(
        (await projectOf({ 'composer.json': manifest(require) })).project,
      ).jmsVersion;
      assert.equal(`${major}.${minor}`, expected);
    });
  }

  it("is the lock file's", () =>
    assertDetected(
      { 'composer.lock': JSON.stringify({ packages: [{ name: 'jms/serializer', version: '3.17.1' }] }) },
      { settings: { jmsVersion: { major: 3, minor: 17 }, readsAnnotations: 'yes' } },
    ));

  it('shows in the imports of a project without Composer', () =>
    assertDetected(
      { 'composer.json': undefined, 'src/A.php': php('use JMS\\SerializerBundle\\Annotation\\Type;') },
      { settings: { jmsVersion: { major: 0, minor: 10 } } },
    ));
});

describe('jms-lens.json', () => {
  it('has the settings that its schema lists', () =>
    assert.deepEqual(Object.keys(schema.properties), PROJECT_FILE_KEYS));
});

describe('a project', () => {
  it('uses JMS by its packages or its imports, not by a comment', async () => {
    const uses = async (files) =>
      usesJms((await projectOf({ 'composer.json': manifest({ 'acme/a': '*' }), ...files })).project);
    assert.equal(await uses({ 'composer.json': manifest({ 'willdurand/hateoas': '^3' }) }), true);
    assert.equal(await uses({ 'src/A.php': php('use JMS\\Serializer\\Annotation as JMS;') }), true);
    assert.equal(await uses({ 'src/A.php': php('// Unlike JMS\\Serializer, this is simple.') }), false);
  });

  it('is described with the origin of each fact, and what is unknown', async () => {
    const { project } = await projectOf(
      configured(`enum_support: true\n  ${directory('%env(MAPS)%')}`, { 'maps/User.yml': HIDES_PIN }),
    );
    const { text } = describeSetup(project);
    assert.match(text, /enumSupport: true {2}\[config\/packages\/jms_serializer\.yaml:2\]/);
    assert.match(text, /App\\Model -> maps \(inferred from its files\)/);
    assert.match(text, /Unknown\n {2}A metadata directory is computed at run time\. {2}\[.*:3\]/);
  });

  it('keeps its facts while other files are typed in, and follows its configuration', async () => {
    const { project, workspace } = await projectOf(
      configured(directory('%kernel.project_dir%/maps'), {
        'maps/User.yml': HIDES_PIN,
        'src/MoneyHandler.php': handler("['type' => 'Money', 'format' => 'json']"),
      }),
    );
    const facts = () =>
      [metadataSettings, outputSettings, registrations, projectConfig, mappingFiles].map((fact) =>
        fact(project),
      );
    const before = facts();
    workspace.setOverlay(`${ROOT}/src/Model/User.php`, `${USER}\n// typed`);
    workspace.setOverlay(`${ROOT}/maps/User.yml`, `\n${HIDES_PIN}    site: { type: string }`);
    facts().forEach((fact, index) => assert.equal(fact, before[index]));
    workspace.setOverlay(
      `${ROOT}/config/packages/jms_serializer.yaml`,
      'jms_serializer: { enum_support: true }',
    );
    assert.equal(metadataSettings(project).enumSupport, true);
  });
});
