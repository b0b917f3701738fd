/** Applications with what must be detected in them. bundle.oracle.ts runs each on the real bundle. */
import {
  application,
  bundlesFile,
  configured,
  directory,
  handler,
  HIDES_PIN,
  HIDES_PIN_XML,
  php,
} from './fixtures';

const container = (body: string, namespaces = '') =>
  `<container xmlns="http://symfony.com/schema/dic/services" ${namespaces}>${body}</container>`;
const configurator = (body: string) =>
  php(`namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
return static function (ContainerConfigurator $container): void { ${body} };`);
const bundleClass = (members = '') =>
  php(
    `namespace App\\Model;\nclass ModelBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle { ${members} }`,
  );
const withBundle = {
  'config/bundles.php': bundlesFile('App\\Model\\ModelBundle'),
  'src/Model/ModelBundle.php': bundleClass(),
};
const dateWriter = (name: string) =>
  php(`namespace App;\nclass ${name} { public function write() { return '${name}'; } }`);
const dateTag = (priority: number) =>
  `tags: [{ name: jms_serializer.handler, type: DateTime, format: json, direction: serialization, method: write, priority: ${priority} }]`;

export const bundleCases = {
  'no configuration': {
    files: application({}),
    settings: {
      doctrineTypes: false,
      defaultValues: false,
      uidHandler: true,
      expressionVariables: ['container'],
    },
  },
  'output settings': {
    files: configured(`handlers: { datetime: { default_format: !php/const DateTime::RSS, cdata: false } }
  property_naming: { separator: '-', lower-case: false }
  default_context: { serialization: { serialize_null: true, groups: [Default], version: '2.1' } }
  default_value_property_reader_support: true
  visitors:
    json_serialization: { options: [JSON_UNESCAPED_SLASHES, 256] }
    xml_serialization: { default_root_name: data, default_root_ns: 'urn:a', format_output: false }`),
    settings: {
      dateFormat: 'D, d M Y H:i:s O',
      naming: { kind: 'camel_case', separator: '-', lowerCase: false },
      jsonEncodeFlags: 320,
      xmlRootName: 'data',
      xmlFormatOutput: true,
      serializationContext: { groups: ['Default'], version: '2.1', serializeNull: true },
    },
  },
  'imports, parameters and environments': {
    files: application({
      'config/packages/a.yaml': `imports: [{ resource: '../shared/*.yaml' }]
jms_serializer: { handlers: { datetime: { default_format: '%day% H' } } }
when@dev: { jms_serializer: { enum_support: true } }
when@prod: { jms_serializer: { property_naming: jms_serializer.identical_property_naming_strategy } }`,
      'config/shared/b.yaml': `parameters: { day: Y-m-d, maps: '%kernel.project_dir%/maps' }
jms_serializer: { handlers: { datetime: { default_format: U } }, ${directory('%maps%/', 'App\\Model\\')} }`,
      'config/packages/prod/c.yaml': 'jms_serializer: { visitors: { json_serialization: { options: 64 } } }',
      'config/packages/test/c.yaml': 'jms_serializer: { visitors: { json_serialization: { options: 128 } } }',
      'maps/User.yaml': HIDES_PIN,
    }),
    settings: {
      dateFormat: 'Y-m-d H',
      enumSupport: false,
      naming: { kind: 'identical' },
      jsonEncodeFlags: 64,
    },
    mapping: 'maps/User.yaml',
  },
  XML: {
    files: application({
      'config/packages/jms.xml': container(
        `<parameters><parameter key="format">Y</parameter></parameters>
        <s:config><s:handlers><s:datetime default-format="%format%"/></s:handlers>
          <s:metadata auto-detection="false"><s:directory name="app" namespace-prefix="App" path="%kernel.project_dir%/maps"/></s:metadata>
        </s:config>`,
        'xmlns:s="http://example.org/schema/dic/jms_serializer"',
      ),
      'maps/Model.User.xml': HIDES_PIN_XML,
    }),
    settings: { dateFormat: 'Y' },
    mapping: 'maps/Model.User.xml',
  },
  'a PHP array': {
    files: application({
      'config/packages/jms.php': configurator(`$maps = dirname(__DIR__, 2) . '/maps';
        $container->extension('jms_serializer', [
          'visitors' => ['json_serialization' => ['options' => \\JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE]],
          'metadata' => ['directories' => ['app' => ['namespace_prefix' => 'App\\Model', 'path' => $maps]]],
        ]);
        if ($container->env() === 'dev') { $container->extension('jms_serializer', ['enum_support' => true]); }`),
      'maps/User.yml': HIDES_PIN,
    }),
    settings: { jsonEncodeFlags: 320, enumSupport: false },
    mapping: 'maps/User.yml',
  },
  'tests of the environment in PHP': {
    files: application({
      'config/packages/a.yaml': 'jms_serializer: { handlers: { datetime: { default_format: U } } }',
      'config/packages/jms.php':
        configurator(`$pretty = ['visitors' => ['json_serialization' => ['options' => 128]]];
        $isLocal = in_array($container->env(), ['dev', 'test'], true);
        if ($container->env() !== 'prod') { $container->extension('jms_serializer', $pretty); }
        if ($isLocal) { $container->extension('jms_serializer', $pretty); }
        if ('prod' === $container->env()) {
          $container->extension('jms_serializer', ['handlers' => ['datetime' => ['default_format' => 'Y']]], false);
        } else { $container->extension('jms_serializer', $pretty); }
        if (!$isLocal || $container->env() === 'test') { return; }
        $container->extension('jms_serializer', $pretty);`),
    }),
    settings: { jsonEncodeFlags: 1024, dateFormat: 'Y', notes: [] },
  },
  'a naming service for one environment': {
    files: application({
      'config/services.yaml': `when@prod:
  services: { jms_serializer.naming_strategy: '@jms_serializer.identical_property_naming_strategy' }`,
    }),
    settings: { naming: { kind: 'identical' } },
  },
  'a PHP config builder': {
    files: application({
      'config/packages/jms.php': php(`return static function (Symfony\\Config\\JmsSerializerConfig $config) {
        $config->enumSupport(true)->handlers()->datetime()->defaultFormat('Y')->cdata(false);
        $metadata = $config->metadata();
        $metadata->directory('app')->namespacePrefix('App\\Model')->path('%kernel.project_dir%/maps');
      };`),
      'maps/User.yml': HIDES_PIN,
    }),
    settings: { enumSupport: true, dateFormat: 'Y', dateCdata: false },
    mapping: 'maps/User.yml',
  },
  'auto-detection': {
    files: application({ ...withBundle, 'src/Model/Resources/config/serializer/User.yml': HIDES_PIN }),
    mapping: 'src/Model/Resources/config/serializer/User.yml',
  },
  'auto-detection turned off': {
    files: configured('metadata: { auto_detection: false }', {
      ...withBundle,
      'src/Model/config/serializer/User.yml': HIDES_PIN,
    }),
    settings: { directories: [] },
  },
  "an override of a bundle's directory": {
    files: configured(directory('@ModelBundle/maps'), {
      ...withBundle,
      'src/Model/config/serializer/User.yml': 'App\\Model\\User: { exclusion_policy: ALL }',
      'src/Model/maps/User.xml': HIDES_PIN_XML,
    }),
    mapping: 'src/Model/maps/User.xml',
  },
  'prepended configuration': {
    files: configured('handlers: { datetime: { default_format: Y } }', {
      ...withBundle,
      'src/Model/ModelBundle.php': bundleClass(`public function build($container): void {
        $container->prependExtensionConfig('jms_serializer', [
          'handlers' => ['datetime' => ['default_format' => 'U']],
          'metadata' => ['directories' => [['name' => 'a', 'namespace_prefix' => __NAMESPACE__, 'path' => __DIR__ . '/../../maps']]],
        ]); }`),
      'maps/User.yml': HIDES_PIN,
    }),
    settings: { dateFormat: 'Y' },
    mapping: 'maps/User.yml',
  },
  'a naming strategy through an alias': {
    files: application({
      'config/services.yaml': `services:
  jms_serializer.naming_strategy: '@app.naming'
  app.naming: { class: JMS\\Serializer\\Naming\\IdenticalPropertyNamingStrategy }`,
    }),
    settings: { naming: { kind: 'identical' } },
  },
  'handlers by priority': {
    files: application({
      'src/Low.php': dateWriter('Low'),
      'src/High.php': dateWriter('High'),
      'config/services.yaml': `services:\n  App\\Low: { ${dateTag(-5)} }\n  App\\High: { ${dateTag(-1)} }`,
    }),
    handlers: ['App\\High::write', 'App\\Low::write'],
  },
  'a subscribing handler for a built-in type': {
    files: application({
      'src/MoneyHandler.php': handler(
        "['type' => 'DateTime', 'format' => 'json', 'direction' => 1, 'method' => 'write', 'priority' => -1]",
        "function write() { return 'own'; }",
      ),
      'config/services.yaml': 'services: { App\\MoneyHandler: { autoconfigure: true } }',
    }),
    handlers: ['App\\MoneyHandler::write'],
  },
  'a tag in XML': {
    files: application({
      'src/Low.php': dateWriter('Low'),
      'config/services.xml':
        container(`<parameters><parameter key="low.class">App\\Low</parameter></parameters>
        <services><service id="low" class="%low.class%">
          <tag name="jms_serializer.handler" type="DateTime" format="json" direction="serialization" method="write" priority="-1"/>
        </service></services>`),
    }),
    handlers: ['App\\Low::write'],
  },
  'a tag in PHP': {
    files: application({
      'src/Low.php': dateWriter('Low'),
      'config/services.php': configurator(`$services = $container->services();
        $services->set('low', \\App\\Low::class)->public()
          ->tag('jms_serializer.handler', ['type' => \\DateTime::class, 'format' => 'json', 'direction' => 'serialization', 'method' => 'write', 'priority' => -1]);`),
    }),
    handlers: ['App\\Low::write'],
  },
  'a tag in an attribute': {
    files: application({
      'src/Low.php': dateWriter('Low').replace(
        'class',
        `#[\\Symfony\\Component\\DependencyInjection\\Attribute\\AutoconfigureTag('jms_serializer.handler',
          ['type' => 'DateTime', 'format' => 'json', 'direction' => 'serialization', 'method' => 'write', 'priority' => -1])] class`,
      ),
      'config/services.yaml': 'services: { App\\Low: { autoconfigure: true } }',
    }),
    handlers: ['App\\Low::write'],
  },
};
