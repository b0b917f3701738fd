/**
 * Faults, marked with «», and what the real libraries do about them; rules.oracle.ts confirms `real`.
 * `real` matches the exception's message, or else the JSON of a user.
 */
import { application, configured, directory, factory, HIDES_PIN, HIDES_PIN_XML, php } from './fixtures';
import { handling, listening, mapped, pricing, tagged, WRITES, WRITES_PRICES } from './rule-projects';
import { wiringCases } from './wiring-cases';

const LEAKS = /"pin":"1234"/;
const NOT_CALLED = /^\{"first_name":"Ada"(?!.*called)/;
const MARKED = HIDES_PIN.replace('App\\Model\\User', '«App\\Model\\User»');
const MARKED_PRICE = "«['type' => 'Price', 'format' => 'json']»";

export const ruleCases = {
  ...wiringCases,
  'mapping-not-loaded': [
    {
      files: mapped({ 'maps/User.yml': MARKED }),
      says: /leaks the field \$pin\. Rename the file to Model\.User\.yml/,
      real: LEAKS,
      fixable: true,
    },
    {
      files: mapped({ 'maps/Model/User.yml': MARKED }),
      says: /Move the file to maps\/Model\.User\.yml/,
      real: LEAKS,
      fixable: true,
    },
    { files: mapped({ 'maps/model.user.yml': MARKED }), says: /as on Linux/, fixable: true },
    {
      files: mapped({ 'maps/User.yml': MARKED }, 'App\\Entity'),
      says: /Register maps with the prefix "App\\Model"/,
      real: LEAKS,
    },
    {
      files: mapped({
        'maps/Model.User.yml': 'App\\Model\\User: { xml_root_name: u }',
        'maps/Model.User.xml': HIDES_PIN_XML.replace('"App\\Model\\User"', '«$&»'),
      }),
      says: /reads only maps\/Model\.User\.yml.*leaks/,
      real: LEAKS,
    },
    {
      files: mapped({
        'src/Team.php': php('namespace App; class Team {}'),
        'maps/Team.yml': `App\\Team: { xml_root_name: t }\n${MARKED}`,
      }),
      says: /Move this entry to Model\.User\.yml/,
      real: LEAKS,
    },
    {
      files: mapped({
        'src/Model/User.php': php('namespace App\\Model; class User { use \\App\\HasPin; }'),
        'src/HasPin.php': php("namespace App; trait HasPin { public $pin = '1234'; }"),
        'maps/HasPin.yml': '«App\\HasPin»:\n  properties:\n    pin: { exclude: true }',
      }),
      says: /for a trait/,
      real: LEAKS,
    },
    {
      files: configured(directory('%kernel.project_dir%/maps', '\\App\\Model'), { 'maps/User.yml': MARKED }),
      says: /surplus backslash/,
      real: LEAKS,
    },
    {
      files: application({ 'config/serializer/User.yml': MARKED }),
      says: /Register config\/serializer/,
      real: LEAKS,
    },
  ],
  'mapping-wrong-class': [
    {
      files: mapped({ 'maps/Model.User.yml': MARKED.replace('Model', 'Entity') }),
      says: /describes App\\Entity\\User/,
      real: /Expected metadata/,
      fixable: true,
    },
    {
      files: mapped({ 'maps/Model.User.xml': HIDES_PIN_XML.replace(/"(App.*?)"/, '«"\\$1"»') }),
      says: /backslash/,
      real: /Could not find class/,
      fixable: true,
    },
    {
      files: mapped({ 'maps/Model.User.yml': '«App\\Model\\User»: ~' }),
      says: /nothing stands below/,
      real: /Expected metadata/,
    },
    { files: mapped({ 'maps/Model.User.yml': '«»' }), says: /describes no class/, real: /Expected metadata/ },
  ],
  'mapping-missing-class': [
    {
      files: mapped({ 'maps/Model.Usr.yml': MARKED.replace('User', 'Usr') }),
      says: /Did you mean "App\\Model\\User"/,
      real: LEAKS,
    },
  ],
  'handler-missing-method': [
    {
      files: handling("['type' => 'DateTime', 'format' => 'json', 'method' => «'writ'»]"),
      says: /no method writ\(\).*"write"/,
      real: /valid callback/,
      fixable: true,
    },
    {
      files: handling("«['type' => 'DateTime', 'format' => 'json']»"),
      says: /serializeDateTimeTojson\(\)/,
      real: /"serializeDateTimeTojson"/,
    },
    {
      files: handling(
        "['type' => 'DateTime', 'format' => 'json', 'method' => «'write'»]",
        WRITES.replace('public', 'private'),
      ),
      says: /Make it public/,
      real: /private method/,
    },
    {
      files: pricing("#[JMS\\Type('array<Price>')] public $prices;", MARKED_PRICE),
      says: /no method deserializePriceFromjson\(\), so PHP throws/,
    },
    {
      files: {
        ...pricing('public $total;', MARKED_PRICE),
        ...mapped({ 'maps/Cart.yml': 'App\\Cart:\n  properties:\n    total: { type: Price }\n' }),
      },
      says: /no method deserializePriceFromjson/,
    },
    {
      files: handling(MARKED_PRICE, `${WRITES_PRICES} function deserializePrice() {}`),
      says: /deserializePriceFromjson\(\), so PHP throws when/,
    },
    {
      files: listening("«['event' => Events::POST_SERIALIZE]»"),
      says: /onserializerpostserialize/,
      real: /"onserializerpostserialize"/,
    },
    {
      files: tagged(
        '{ name: jms_serializer.handler, type: DateTime, format: json, method: «wrote», priority: -1 }',
      ),
      says: /Writer has no method/,
      real: /valid callback/,
      fixable: true,
    },
  ],
  'invalid-registration': [
    {
      files: handling("«['type' => 'DateTime', 'method' => 'write']»"),
      says: /no "format"/,
      real: /attribute must be given/,
    },
    {
      files: handling("['type' => 'DateTime', «'fromat'» => 'json', 'method' => 'write']"),
      says: /Did you mean "format"/,
      real: /attribute must be given/,
      fixable: true,
    },
    {
      files: handling(
        "['type' => 'DateTime', 'format' => 'json', 'method' => 'write', 'direction' => «'serialization'»]",
      ),
      says: /DIRECTION_SERIALIZATION/,
      real: /must be of type int/,
    },
    { files: listening("«['method' => 'add']»"), says: /no "event"/, real: /must have a "event"/ },
    {
      files: tagged(
        '{ name: jms_serializer.handler, type: DateTime, format: json, method: write, direction: «serialize», priority: -1 }',
      ),
      says: /"serialization" or/,
      real: /direction "serialize"/,
      fixable: true,
    },
  ],
  'invalid-service-tag': [
    {
      files: tagged('«jms_serializer.subscribing_handler»'),
      says: /does not implement/,
      real: /must implement/,
    },
    {
      files: tagged(
        '{ name: «jms_serializer.handlr», type: DateTime, format: json, method: write, priority: -1 }',
      ),
      says: /Did you mean "jms_serializer\.handler"/,
      real: NOT_CALLED,
    },
  ],
  'handler-never-called': [
    {
      files: handling("['type' => «'\\App\\Model\\User'», 'format' => 'json', 'method' => 'write']"),
      says: /no leading backslash/,
      real: NOT_CALLED,
      fixable: true,
    },
    {
      files: handling("['type' => «User::class», 'format' => 'json', 'method' => 'write']"),
      says: /App\\User does not exist.*"App\\Model\\User"/,
      real: NOT_CALLED,
    },
    {
      files: handling("['type' => 'App\\Model\\User', 'format' => «'JSON'», 'method' => 'write']"),
      says: /no format "JSON"/,
      real: NOT_CALLED,
      fixable: true,
    },
  ],
  'builder-missing-directory': [
    {
      files: {
        'maps/.gitkeep': '',
        'src/Factory.php': factory(
          "SerializerBuilder::create()->addMetadataDir(«__DIR__ . '/../map'», 'App');",
        ),
      },
      says: /the builder throws\. Did you mean "maps"/,
    },
  ],
  'bundle-syntax': [
    {
      files: configured('metadata:\n    debug: «%kernel.debug%»'),
      says: /put it in quotes/,
      real: /reserved indicator/,
    },
  ],
  'handler-for-primitive': [
    {
      files: handling("['type' => «'string'», 'format' => 'json', 'method' => 'write']"),
      says: /never calls/,
      real: NOT_CALLED,
    },
  ],
  'handler-outranked': [
    {
      files: {
        ...handling("['type' => «'DateTime'», 'format' => 'json', 'direction' => 1, 'method' => 'write']"),
        'src/Factory.php': factory(
          'return SerializerBuilder::create()->configureHandlers(fn ($all) => $all->registerSubscribingHandler(new MoneyHandler()))->addDefaultHandlers()->build();',
        ),
      },
      says: /Register it after addDefaultHandlers\(\)/,
    },
    {
      files: tagged('{ name: jms_serializer.handler, type: «DateTime», format: json, method: write }'),
      says: /below 0/,
      real: NOT_CALLED,
    },
    {
      files: application({
        ...handling("['type' => «'DateTime'», 'format' => 'json', 'method' => 'write']"),
        'config/services.yaml': 'services: { App\\MoneyHandler: { autoconfigure: true } }',
      }),
      says: /own handler for DateTime/,
      real: NOT_CALLED,
    },
  ],
  'listener-never-called': [
    {
      files: listening("['event' => «'post_serialize'», 'method' => 'add']"),
      says: /"serializer\.post_serialize"/,
      real: NOT_CALLED,
      fixable: true,
    },
    {
      files: listening(
        "['event' => Events::POST_SERIALIZE, 'method' => 'add', 'class' => «'\\App\\Model\\User'»]",
      ),
      says: /backslash/,
      real: NOT_CALLED,
      fixable: true,
    },
    {
      files: listening(
        "['event' => Events::POST_SERIALIZE, 'method' => 'add', 'class' => «'App\\Model\\Usr'»]",
      ),
      says: /does not exist/,
      real: NOT_CALLED,
      fixable: true,
    },
  ],
  'bundle-unknown-key': [
    {
      files: configured('visitors: { «json»: { options: 0 } }'),
      says: /use "json_serialization"/,
      real: /Unrecognized option "json"/,
      fixable: true,
    },
    {
      files: configured(
        'metadata: { directories: { a: { path: "%kernel.project_dir%", «namespace_prefx»: A } } }',
      ),
      says: /"namespace_prefix"/,
      real: /Unrecognized option/,
      fixable: true,
    },
    {
      files: configured('instances: { a: { «profiler»: true } }'),
      says: /The options there are/,
      real: /Unrecognized option "profiler"/,
    },
    {
      files: application({ 'config/packages/jms.yaml': '«jms_serialiser»: { enum_support: true }' }),
      says: /No bundle reads "jms_serialiser"/,
      real: /no extension able to load the configuration for "jms_serialiser"/,
      fixable: true,
    },
    {
      files: application({
        'config/packages/jms.yaml': 'when@prod:\n  «jms_serializers»: { enum_support: true }',
      }),
      says: /No bundle reads "jms_serializers"/,
      real: /extension "jms_serializers" is not registered/,
      fixable: true,
    },
    { files: configured('«enum_support»: true', {}, '^3.5'), says: /needs version 5/ },
  ],
  'bundle-invalid-value': [
    {
      files: configured('default_context: { serialization: { version: «2.1» } }'),
      says: /in quotes/,
      real: /must be of type string/,
    },
    {
      files: configured('metadata: { auto_detection: «yes» }'),
      says: /true or false/,
      real: /Expected "bool"/,
    },
    {
      files: configured('visitors: { json_serialization: { options: [«JSON_PRETTY»] } }'),
      says: /JSON_PRETTY_PRINT/,
      real: /JSON_ constants/,
      fixable: true,
    },
    {
      files: configured('visitors: { json_serialization: { options: «JSON_HEX_TAG|JSON_HEX_AMP» } }'),
      says: /as a list/,
      real: /JSON_ constants/,
    },
    {
      files: configured('object_constructors: { doctrine: { fallback_strategy: «exeption» } }'),
      says: /"exception"/,
      real: /is not allowed/,
      fixable: true,
    },
    {
      files: configured('handlers: { datetime: «Y-m-d» }'),
      says: /further options/,
      real: /Expected "array"/,
    },
    {
      files: configured('handlers: { datetime: { default_timezone: «Europe/Olso» } }'),
      says: /Europe\/Oslo/,
      real: /bad timezone/,
      fixable: true,
    },
    {
      files: configured('default_context: { serialization: { groups: «list» } }'),
      says: /must be a list/,
      real: /Expected "array"/,
    },
    {
      files: configured('metadata: { directories: [{ «path»: "%kernel.project_dir%" }] }'),
      says: /needs a name/,
      real: /"name" must be set/,
    },
  ],
  'bundle-missing-directory': [
    {
      files: configured(directory('%kernel.project_dir%/scr').replace(/'%.*scr'/, '«$&»')),
      says: /scr does not exist/,
      real: /does not exist for the namespace/,
    },
    {
      files: configured(directory('@ShopBundle/maps').replace(/'@.*maps'/, '«$&»')),
      says: /ShopBundle is not registered/,
      real: /has not been registered/,
    },
    {
      files: configured('metadata: { directories: { a: { namespace_prefix: «App» } } }'),
      says: /no "path"/,
      real: /"path".*must be configured/,
    },
  ],
  'bundle-ignored-parameter': [
    {
      files: application({
        'config/services.yaml':
          'parameters:\n  «jms_serializer.camel_case_naming_strategy.class»: JMS\\Serializer\\Naming\\IdenticalPropertyNamingStrategy',
      }),
      says: /property_naming\.id/,
      real: /"first_name"/,
    },
  ],
  'composer-file': [
    { files: { 'composer.json': '{"require": «["jms/serializer"]»}' }, says: /"require" must be an object/ },
  ],
  'project-file': [
    {
      files: { 'jms-lens.json': '{ "endpoints": { "a": { "type": "int", «"group"»: [] } } }' },
      says: /Did you mean "groups"/,
      fixable: true,
    },
    {
      files: { 'jms-lens.json': '{ «"namng"»: "identical" }' },
      says: /Did you mean "naming"/,
      fixable: true,
    },
    { files: { 'jms-lens.json': '{ "naming": «"camelCase"» }' }, says: /must be one of/, fixable: true },
    { files: { 'jms-lens.json': '{ "enumSupport": «"yes"» }' }, says: /true or false/ },
    { files: { 'jms-lens.json': '{ "exclude": [«1»] }' }, says: /must be a string/ },
    { files: { 'jms-lens.json': '{ "rules": { «"project-fil"»: "off" } }' }, says: /no rule/, fixable: true },
    { files: { 'jms-lens.json': '{ "knownTypes": [«"App\\Money"»] }' }, says: /backslash twice/ },
    { files: { 'jms-lens.json': '{ "metadataDirs": { "App": «"maps"» } }' }, says: /does not exist/ },
  ],
};
