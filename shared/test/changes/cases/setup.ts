import { DEFAULT_MANIFEST } from '../../support/project';
import { type ChangeCase, gateway, php, user } from '../support';

const firstName = user("public string $firstName = 'Ada';");
const bundle = (settings: string) => ({
  'composer.json': DEFAULT_MANIFEST.replace('"require":{', '"require":{"jms/serializer-bundle":"^5.4",'),
  'config/packages/jms_serializer.yaml': `jms_serializer:\n  ${settings}\n`,
});
const builder = (calls: string) => ({
  'src/Factory.php': php(
    `use JMS\\Serializer\\Naming as N;\nclass Factory { public static function make() { return \\JMS\\Serializer\\SerializerBuilder::create()${calls}->build(); } }`,
  ),
});
const reads = gateway("deserialize($body, User::class, 'json')");
const mapped = {
  'src/User.php': php('class User { public int $id = 1; public string $secret; }'),
  'config/jms/User.yml': 'App\\User:\n  properties:\n    secret: { exclude: true }\n',
  ...bundle(
    "metadata: { directories: { app: { namespace_prefix: App, path: '%kernel.project_dir%/config/jms' } } }",
  ),
};
const strategy = {
  ...firstName,
  'src/Filter.php': php(
    'class Filter implements \\JMS\\Serializer\\Exclusion\\ExclusionStrategyInterface { public function shouldSkipProperty($property, $context): bool { return false; } }',
  ),
};
const born = user('public ?\\DateTime $born = null;');
const money = {
  ...user('public ?Money $price = null;'),
  'src/Money.php': php('class Money { public int $cents = 5; }'),
  'src/MoneyHandler.php': php(
    'class MoneyHandler { public function write($visitor, Money $money) { return $money->cents; } }',
  ),
};

const cases: Record<string, ChangeCase> = {
  "the bundle's separator": {
    before: { ...firstName, ...bundle("property_naming: { separator: '_' }") },
    after: [["'_'", "'-'"]],
    changes: ['breaking key-renamed User.first_name'],
  },
  "the builder's naming strategy": {
    before: { ...firstName, ...builder('') },
    after: builder('->setPropertyNamingStrategy(new N\\IdenticalPropertyNamingStrategy())'),
    changes: ['breaking key-renamed User.first_name'],
  },
  "the project's own naming strategy is edited": {
    before: {
      ...firstName,
      ...builder('->setPropertyNamingStrategy(new Names())'),
      'src/Names.php': php(
        'class Names implements \\JMS\\Serializer\\Naming\\PropertyNamingStrategyInterface { public function translateName($property): string { return strrev($property->name); } }',
      ),
    },
    after: [['strrev', 'str_rot13']],
    changes: ['unknown setting-changed'],
  },
  'an exclusion strategy gets a comment': {
    before: strategy,
    after: [['return', '/* never */ return']],
    changes: [],
  },
  'an exclusion strategy is edited': {
    before: strategy,
    after: [['false', 'true']],
    changes: ['unknown setting-changed'],
  },
  "the bundle's date format": {
    before: { ...born, ...bundle("handlers: { datetime: { default_format: 'Y-m-d' } }") },
    after: [['Y-m-d', 'U']],
    changes: ['breaking type-changed User.born'],
  },
  'a default is spelled out': {
    before: { ...firstName, ...bundle('{}') },
    after: bundle("property_naming: { separator: '_', lower_case: true }"),
    changes: [],
  },
  'a mapping file gets an extension that is not loaded': {
    before: mapped,
    after: { 'config/jms/User.yml': undefined, 'config/jms/User.yml.dist': mapped['config/jms/User.yml'] },
    changes: ['exposed key-added User.secret'],
  },
  'a class moves away from its mapping file': {
    before: mapped,
    after: {
      'src/User.php': undefined,
      'src/Model/User.php': mapped['src/User.php'].replace('namespace App', 'namespace App\\Model'),
    },
    changes: ['exposed key-added User.secret'],
  },
  "a folder's prefix no longer fits": {
    before: mapped,
    after: [['namespace_prefix: App', 'namespace_prefix: Acme']],
    changes: ['exposed key-added User.secret'],
  },
  "a handler's service loses its tag": {
    before: {
      ...money,
      ...bundle('{}'),
      'config/services.yaml':
        'services:\n  App\\MoneyHandler:\n    tags: [{ name: jms_serializer.handler, type: App\\Money, direction: serialization, format: json, method: write }]\n',
    },
    after: { 'config/services.yaml': 'services:\n  App\\MoneyHandler: ~\n' },
    changes: ['breaking type-changed User.price'],
  },
  "a handler's closure gives another type": {
    before: {
      ...money,
      ...builder(
        "->addDefaultHandlers()->configureHandlers(function ($registry) { $registry->registerHandler(1, Money::class, 'json', fn ($visitor, Money $money) => $money->cents); })",
      ),
    },
    after: [['=> $money->cents', '=> (string) $money->cents']],
    changes: ['breaking type-changed User.price'],
  },
  "a column's type in Doctrine's mapping file": {
    before: {
      ...bundle('{}'),
      'composer.json': DEFAULT_MANIFEST.replace(
        '"require":{',
        '"require":{"jms/serializer-bundle":"^5.4","doctrine/doctrine-bundle":"^2.0","doctrine/orm":"^2.0",',
      ),
      ...user('public $age;'),
      'config/doctrine/User.orm.xml':
        '<doctrine-mapping><entity name="App\\User"><field name="age" type="integer"/></entity></doctrine-mapping>',
    },
    after: [['"integer"', '"string"']],
    changes: ['breaking type-changed User.age'],
  },
  "a handler's closure in a script gives another type": {
    before: {
      ...money,
      'bootstrap.php': php(
        "$serializer = \\JMS\\Serializer\\SerializerBuilder::create()->configureHandlers(function ($registry) { $registry->registerHandler(1, Money::class, 'json', fn ($visitor, Money $money) => $money->cents + 1000); })->build();",
      ),
    },
    after: [['+ 1000', ". 'ct'"]],
    changes: ['breaking type-changed User.price'],
  },
  'the encoding of XML': {
    before: {
      ...firstName,
      ...gateway("serialize($user, 'xml')"),
      ...bundle('visitors: { xml_serialization: { encoding: UTF-8 } }'),
    },
    after: [['UTF-8', 'ISO-8859-1']],
    changes: ['unknown setting-changed'],
  },
  'another object constructor': {
    before: { ...firstName, ...reads, ...builder(''), 'src/Maker.php': php('class Maker {}') },
    after: builder('->setObjectConstructor(new Maker())'),
    changes: ['unknown setting-changed'],
  },
  'a visitor of its own takes the default ones away': {
    before: { ...firstName, ...gateway("serialize($user, 'xml')"), ...builder('') },
    after: builder(
      "->setSerializationVisitor('json', new \\JMS\\Serializer\\Visitor\\Factory\\JsonSerializationVisitorFactory())",
    ),
    changes: ['breaking setting-changed'],
  },
  'the package that reads annotations is removed': {
    before: {
      ...user('/** @S\\Exclude */ public string $secret;'),
      'composer.json': DEFAULT_MANIFEST,
      'composer.lock': JSON.stringify({
        packages: [
          { name: 'jms/serializer', version: '3.32.0' },
          { name: 'doctrine/annotations', version: '2.0.0' },
        ],
      }),
    },
    after: [['doctrine/annotations', 'psr/log']],
    changes: ['exposed key-added User.secret'],
  },
  'Composer no longer loads a parent': {
    before: {
      'composer.json': DEFAULT_MANIFEST.replace('"src/"', '"src/","Lib\\\\":"vendor/lib/"'),
      ...user('', '', 'extends \\Lib\\Base'),
      'vendor/lib/Base.php': php('class Base { public int $age = 3; }', 'Lib'),
    },
    after: { 'composer.json': DEFAULT_MANIFEST },
    changes: ['unknown code-changed User'],
  },
};

/** The oracle's serializer is set up by `jms-lens.json` alone. */
export const setupCases = Object.fromEntries(
  Object.entries(cases).map(([title, testCase]) => [title, { ...testCase, request: false as const }]),
);
