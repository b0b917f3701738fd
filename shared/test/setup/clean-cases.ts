import { application, bundlesFile, configured, directory, factory, HIDES_PIN, php, USER } from './fixtures';
import { handling, listening, mapped, pricing } from './rule-projects';

/** Projects in which nothing is an error or a warning. */
export const cleanCases = {
  "root keys that are like the bundle's": application({
    'config/bundles.php': bundlesFile('Acme\\JMSSerializersBundle'),
    'config/packages/a.yaml': ['jms_serializers', 'jms_serializer2', 'cms_serializer', 'jms_translation']
      .map((key) => `${key}: { metadata: {} }`)
      .join('\n'),
    'config/not_loaded.yaml': 'jms_serialiser: { metadata: {} }',
    'src/Extension.php': php(
      "namespace App; class Extension { function getAlias() { return 'jms_serializer2'; } }",
    ),
  }),
  'comments and trailing commas in jms-lens.json': { 'jms-lens.json': '{ // why\n "naming": "identical", }' },
  'a handler without a method for deserializing a type that is only written': pricing(
    "#[JMS\\VirtualProperty, JMS\\Type('Price')] function total() {} #[JMS\\ReadOnlyProperty, JMS\\Type('Price')] public $tax;",
  ),
  "a handler that takes over the list of JMS's and serves a part of it": handling(
    "...\\JMS\\Serializer\\Handler\\DateHandler::getSubscribingMethods(), ['type' => 'DateTime', 'format' => 'csv', 'direction' => 1, 'method' => 'serializeDateTime']",
    'function serializeDateTime() {}',
  ),
  'default method names in any case': handling(
    "['type' => 'App\\Money', 'format' => 'json']",
    'function serializeMoneyToJson() {} function deserializeMoneyFromJson() {}',
  ),
  'a handler for a made-up name that a mapping uses': {
    ...handling("['type' => 'App\\User', 'format' => 'json', 'method' => 'write']"),
    'src/Team.php': php(
      "namespace App; class Team { #[\\JMS\\Serializer\\Annotation\\Type('App\\User')] public $lead; }",
    ),
  },
  'a builder that looks before it adds a directory': {
    'maps/.gitkeep': '',
    'src/Factory.php': factory(
      "if (is_dir($d = __DIR__ . '/../map')) SerializerBuilder::create()->addMetadataDir($d);",
    ),
  },
  'a leftover entry beside the handler that is meant': handling(
    ['App\\Old\\User', 'App\\Model\\User']
      .map((type) => `['type' => '${type}', 'format' => 'json', 'method' => 'write']`)
      .join(),
  ),
  'a handler with __call': handling(
    "['type' => 'Money', 'format' => 'json']",
    'function __call($name, $arguments) {}',
  ),
  "an event of the project's own": listening("['event' => 'shop.exported', 'method' => 'add']"),
  'old keys with an old bundle': configured(
    'enable_short_alias: false\n  visitors: { json: { options: 0 } }\n  metadata: { directories: [{ path: src }] }',
    {},
    '~1.1',
  ),
  'parameters as values': configured(
    "metadata: { debug: '%kernel.debug%', directories: { a: { path: '%env(MAPS)%' } } }",
  ),
  'a directory of a package that is not installed': configured(
    directory('%kernel.project_dir%/vendor/acme/shop/maps'),
  ),
  'a directory of one environment': application({
    'config/packages/dev/jms.yaml': `jms_serializer: { ${directory('%kernel.project_dir%/maps')} }`,
    'maps/User.yml': HIDES_PIN,
  }),
  'a mapping for each of two instances': configured(
    `${directory('%kernel.project_dir%/a')}\n  instances: { b: { ${directory('%kernel.project_dir%/b')} } }`,
    {
      'a/User.yml': HIDES_PIN,
      'b/User.yml': HIDES_PIN,
    },
  ),
  "other libraries' mappings": application({
    'config/validator/User.yaml':
      'App\\Model\\User:\n  properties:\n    pin:\n      - NotBlank: { groups: [a] }',
    'config/doctrine/User.orm.yml': 'App\\Model\\User:\n  type: entity\n  fields:\n    pin: { type: string }',
    'config/serializer/User.yaml': 'App\\Model\\User:\n  attributes:\n    pin: { groups: [a] }',
    'config/serializer/User.xml':
      '<serializer><class name="App\\Model\\User"><attribute name="pin"/></class></serializer>',
  }),
  'a library that leaves registering its mappings to the application': {
    'src/Model/User.php': USER,
    'maps/Model.User.yml': HIDES_PIN,
  },
  'mappings of generated and of global classes': mapped({
    'src/Model/User.php': php('namespace App\\Model; class User extends BaseUser {}'),
    'maps/Model.BaseUser.yml': 'App\\Model\\BaseUser: { exclusion_policy: ALL }',
    'maps/BaseObject.yml': 'BaseObject: { exclusion_policy: ALL }',
  }),
  "a test's own mapping": mapped({ 'tests/maps/Wrong.yml': HIDES_PIN }),
};
