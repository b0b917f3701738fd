/** Faults of a whole set-up, marked with «». The suites in applications/ confirm them on the real libraries. */
import { application, bundlesFile, configured, factory, handler, HIDES_PIN, manifest, php } from './fixtures';
import { mapped, WRITES } from './rule-projects';

export const model = (name: string, body: string, head = '') => ({
  [`src/${name}.php`]: php(`namespace App;
use Doctrine\\ORM\\Mapping as ORM;
use JMS\\Serializer\\Annotation as JMS;
${head}
class ${name} {
  ${body}
}`),
});

export const building = (calls: string, members = '') => ({
  'src/Factory.php': factory(`return SerializerBuilder::create()${calls}->build();`, members),
});

export const reading = (name: string, format = 'json') =>
  model(
    'Reader',
    `function read(\\JMS\\Serializer\\SerializerInterface $serializer, $text) {
    return $serializer->deserialize($text, ${name}, '${format}');
  }`,
  );

export const locked = (production: string[], development: string[] = []) => {
  const versions = (names: string[]) => names.map((name) => ({ name, version: '3.32.9' }));
  const constraints = (names: string[]) => Object.fromEntries(names.map((name) => [name, '*']));
  const required = ['jms/serializer', ...production];
  return {
    'composer.json': manifest(constraints(required), {
      type: 'project',
      'require-dev': constraints(development),
    }),
    'composer.lock': JSON.stringify({ packages: versions(required), 'packages-dev': versions(development) }),
  };
};

export const onSymfony = (version: string, files: object) =>
  application({
    'composer.json': manifest({
      'doctrine/annotations': '^2.0',
      'jms/serializer-bundle': '^5.5',
      'symfony/framework-bundle': version,
    }),
    ...files,
  });

export const SUIT = { 'src/Suit.php': php("namespace App;\nenum Suit: string { case Hearts = 'h'; }") };
export const NO_DEFAULTS = '->configureHandlers(function ($registry) {})';
export const WITH_DOCTRINE = {
  'config/bundles.php': bundlesFile('Doctrine\\Bundle\\DoctrineBundle\\DoctrineBundle'),
};
export const MONEY_HANDLER = handler(
  "['type' => 'Money', 'format' => 'json', 'direction' => 1, 'method' => 'write']",
  WRITES,
);

const EXCLUDED = model('Customer', '/** @«JMS\\Exclude» */\n  public $password;');
const marking = (files: Record<string, string>, word: string) => ({
  ...files,
  'composer.json': files['composer.json'].replace(`"${word}"`, '«$&»'),
});

export const wiringCases = {
  'annotations-not-read': [
    {
      files: {
        ...EXCLUDED,
        'composer.json': manifest({ 'jms/serializer': '^3.32' }).replace('"jms/serializer"', '«$&»'),
      },
      says: /doctrine\/annotations is not installed\. This leaks the field \$password/,
    },
    {
      files: marking({ ...EXCLUDED, ...locked([], ['doctrine/annotations']) }, 'doctrine/annotations'),
      says: /only require-dev brings/,
    },
    {
      files: marking({ ...EXCLUDED, ...onSymfony('^7.1', {}) }, 'symfony/framework-bundle'),
      says: /Symfony 7 and later have no annotation_reader/,
    },
    {
      files: onSymfony('6.4.*', {
        'config/packages/framework.yaml': 'framework:\n  annotations: «false»',
        ...model(
          'Customer',
          '/** @JMS\\Expose */\n  public $name;\n  public $«password»;',
          '/** @JMS\\ExclusionPolicy("all") */',
        ),
      }),
      says: /annotations in src\/Customer\.php: framework\.annotations is off/,
    },
  ],
  'missing-package': [
    {
      files: {
        ...locked([]),
        ...model('Shelf', "#[«JMS\\Type('array<ArrayCollection<string>>')»]\n  public $rows;"),
        ...reading('Shelf::class'),
      },
      says: /doctrine\/collections is not installed/,
    },
    {
      files: mapped({
        ...locked([], ['symfony/yaml']),
        'maps/Model.User.yml': HIDES_PIN.replace('App\\Model\\User', '«$&»'),
      }),
      says: /only require-dev brings symfony\/yaml.*leaks the field \$pin/,
    },
  ],
  'missing-handler': [
    {
      files: { ...building(NO_DEFAULTS), ...model('Visit', "#[«JMS\\Type('DateTime')»]\n  public $at;") },
      says: /no DateHandler, so for \$at JMS writes an empty object\. Call addDefaultHandlers\(\)/,
    },
    {
      files: {
        ...building('->addDefaultHandlers()->enableEnumSupport()'),
        ...SUIT,
        ...model('Card', '#[JMS\\Expose]\n  public Suit $«suit»;'),
      },
      says: /Call enableEnumSupport\(\) before addDefaultHandlers\(\)/,
    },
    {
      files: {
        ...building('->enableEnumSupport()->configureListeners(function ($events) {})'),
        ...SUIT,
        ...model('Hand', "#[«JMS\\Type('array<App\\Suit>')»]\n  public $suits;"),
      },
      says: /no EnumSubscriber.*Call addDefaultListeners\(\)/,
    },
    {
      files: application(model('Bag', "#[«JMS\\Type('stdClass')»]\n  public $extra;")),
      says: /The bundle registers no StdClassHandler/,
    },
  ],
  'missing-visitor': [
    {
      files: {
        ...building(
          "->setDeserializationVisitor('json', new Visitors\\JsonDeserializationVisitorFactory(true))",
        ),
        ...reading("'«array»'", 'xml'),
      },
      says: /no visitor to deserialize XML/,
    },
  ],
  'expression-without-evaluator': [
    {
      files: { ...building(''), ...model('Quote', "#[«JMS\\Exclude(if: 'true')»]\n  public $margin;") },
      says: /throws on this expression\. Call setExpressionEvaluator\(\)/,
    },
    {
      files: {
        ...building(''),
        ...model('Offer', ''),
        'src/Bid.php': model('Bid', "#[«JMS\\Exclude(if: 'true')»]\n  public $limit;")['src/Bid.php'].replace(
          'class Bid',
          '$& extends Offer',
        ),
      },
      says: /ignores this condition\. This leaks the field \$limit/,
    },
  ],
  'enum-column': [
    {
      files: application({
        ...WITH_DOCTRINE,
        ...SUIT,
        ...model(
          'Card',
          '#[ORM\\Column]\n  public Suit $«suit»;',
          "#[ORM\\Entity, JMS\\ExclusionPolicy('none')]",
        ),
      }),
      says: /throws on every case of App\\Suit\. Set enum_support/,
    },
    {
      files: configured('enum_support: true', {
        ...WITH_DOCTRINE,
        ...SUIT,
        ...model(
          'Card',
          '#[ORM\\Column(enumType: Suit::class), JMS\\Expose]\n  public $«suit»;',
          '#[ORM\\Entity]',
        ),
      }),
      says: /Declare the property as the enum/,
    },
  ],
  'promoted-default-ignored': [
    {
      files: application({
        ...model('Order', 'function __construct(public int $«count» = 1) {}'),
        ...reading('Order::class'),
      }),
      says: /\$count stays uninitialized when a payload has no "count"/,
    },
  ],
  'subscriber-not-registered': [
    {
      files: {
        ...locked([]),
        ...building(''),
        'src/MoneyHandler.php': MONEY_HANDLER.replace('MoneyHandler', '«$&»'),
      },
      says: /Pass it to registerSubscribingHandler\(\)/,
    },
    {
      files: application({
        'src/MoneyHandler.php': MONEY_HANDLER.replace('MoneyHandler', '«$&»'),
        'config/services.yaml':
          "services:\n  _defaults: { autoconfigure: true }\n  App\\: { resource: '../src/', exclude: '../src/{Model,MoneyHandler.php}' }",
      }),
      says: /Turn on autoconfigure/,
    },
  ],
};
