/** Applications that set up a `SerializerBuilder`, in the orders and idioms in which people do. */
import type { Random } from '../../generated/random';
import { php } from '../fixtures';

const IMPORTS = `namespace App;

use JMS\\Serializer\\{Construction, EventDispatcher, Expression, Handler, Naming, SerializationContext, SerializerBuilder, Visitor\\Factory as Visitors};
use Symfony\\Component\\ExpressionLanguage\\ExpressionLanguage;
`;

const REGISTRATIONS = [
  'registerSubscribingHandler(new PenceHandler())',
  "registerSubscribingHandler(new PenceHandler('EUR'))",
  'registerSubscribingHandler(new DayHandler())',
  "registerSubscribingHandler(new Handler\\DateHandler('Y-m-d'))",
  'registerSubscribingHandler(new Handler\\EnumHandler())',
  'registerSubscribingHandler(new Handler\\ArrayCollectionHandler())',
  'registerSubscribingHandler(new Handler\\UnionHandler())',
  "registerHandler(1, 'pence', 'json', static fn ($visitor, $value) => $value . self::UNIT)",
  "registerHandler(1, 'pence', 'json', [new PenceHandler('USD'), 'write'])",
  "registerHandler(1, \\DateTime::class, 'json', function ($visitor, $date, array $type) { return $visitor->visitString($date->format('D'), $type); })",
];

const LISTENERS = [
  'addSubscriber(new Stamper())',
  'addSubscriber(new EventDispatcher\\Subscriber\\EnumSubscriber())',
  "addListener('serializer.pre_serialize', static function ($event) { $event->getObject()->value += 10; }, Stamp::class)",
];

const PLAIN_CALLS = [
  'addDefaultHandlers()',
  'addDefaultHandlers()',
  'addDefaultListeners()',
  'enableEnumSupport()',
  'enableEnumSupport()',
  'enableEnumSupport(false)',
  'setDocBlockTypeResolver(true)',
  'setDebug(true)',
  'setPropertyNamingStrategy(new Naming\\IdenticalPropertyNamingStrategy())',
  "setPropertyNamingStrategy(new Naming\\SerializedNameAnnotationStrategy(new Naming\\CamelCaseNamingStrategy('-')))",
  'setObjectConstructor(new LockerMaker())',
  'setObjectConstructor(new LockerMaker(new Construction\\UnserializeObjectConstructor()))',
  "setSerializationVisitor('json', (new Visitors\\JsonSerializationVisitorFactory())->setOptions(JSON_UNESCAPED_SLASHES))",
  "setDeserializationVisitor('json', new Visitors\\JsonDeserializationVisitorFactory(true))",
  'addDefaultSerializationVisitors()',
  'addDefaultDeserializationVisitors()',
  'setSerializationContextFactory(fn () => SerializationContext::create()->setSerializeNull(true))',
  "setMetadataDirs(['App' => __DIR__ . '/../maps'])",
];
const EVALUATOR = 'setExpressionEvaluator(new Expression\\ExpressionEvaluator(new ExpressionLanguage()))';

const on = (variable: string, calls: readonly string[]) =>
  calls.map((call) => `${variable}->${call};`).join('\n');
const chain = (calls: readonly string[]) => calls.map((call) => `\n->${call}`).join('');

function configuring(random: Random, method: string, choices: readonly string[], members: string[]): string {
  const body = on('$part', random.some(choices, 1, 3));
  const name = `fill${members.length}`;
  const style = random.below(4);
  if (style > 1) return `${method}(function ($part) {\n${body}\n})`;
  members.push(`private static function ${name}($part): void {\n${body}\n}`);
  return style === 0 ? `${method}(self::${name}(...))` : `${method}(fn ($given) => self::${name}($given))`;
}

/** `App\Wiring::serializer()`, and the files that it needs. */
export function builderFiles(random: Random, hasExpressionLanguage: boolean): Record<string, string> {
  const members = ["const UNIT = 'p';"];
  const chosen = [
    ...random.some(PLAIN_CALLS, 0, 6),
    random.maybe(65, () => configuring(random, 'configureHandlers', REGISTRATIONS, members)),
    random.maybe(15, () => configuring(random, 'configureHandlers', REGISTRATIONS, members)),
    random.maybe(40, () => configuring(random, 'configureListeners', LISTENERS, members)),
    hasExpressionLanguage && random.maybe(50, () => EVALUATOR),
  ].filter(Boolean);
  const calls = random.some(chosen, chosen.length, chosen.length);
  const cut = random.below(calls.length + 1);
  const [first, rest] = [calls.slice(0, cut), calls.slice(cut)];
  const create = random.pick(['SerializerBuilder::create()', '(new SerializerBuilder())']);
  const files = {};
  const idioms = [
    () => `return ${create}${chain(calls)}->build();`,
    () => `$builder = ${create}${chain(first)};\n${on('$builder', rest)}\nreturn $builder->build();`,
    () => {
      members.push(
        `private static function prepare(SerializerBuilder $given): void {\n${on('$given', first)}\n}`,
      );
      return `$builder = ${create};\nself::prepare($builder);\nreturn $builder${chain(rest)}->build();`;
    },
    () => {
      members.push(
        `public static function builder(): SerializerBuilder {\nreturn ${create}${chain(first)};\n}`,
      );
      return `return self::builder()${chain(rest)}->build();`;
    },
    () => {
      const [shared, own] = [
        calls.filter((call) => !call.includes('self::')),
        calls.filter((call) => call.includes('self::')),
      ];
      files['src/Base.php'] = php(
        `${IMPORTS}\nclass Base {\npublic static function start() {\nreturn ${create}${chain(shared)};\n}\n}`,
      );
      return `return Base::start()${chain(own)}->build();`;
    },
    () => {
      members.push('private static $built;');
      return `if (self::$built === null) {\n$builder = ${create};\n${on('$builder', calls)}\nself::$built = $builder->build();\n}\nreturn self::$built;`;
    },
    () =>
      `$registry = new Handler\\HandlerRegistry();\n${on('$registry', random.some(REGISTRATIONS, 0, 2))}\nreturn SerializerBuilder::create($registry)${chain(calls)}->build();`,
    () => {
      members.push(`const IS_ON = ${random.chance(50)};`);
      const condition = random.pick(['self::IS_ON', '!self::IS_ON', "getenv('JMS_LENS_UNSET')"]);
      return `$builder = ${create};\nif (${condition}) {\n${on('$builder', first)}\n}\nreturn $builder${chain(rest)}->build();`;
    },
    () => {
      members.push(
        'private static $builder;',
        `private static function start() {\nself::$builder = ${create}${chain(first)};\n}`,
      );
      return `self::start();\nreturn self::$builder${chain(rest)}->build();`;
    },
  ];
  const body = random.pick(idioms)();
  return {
    ...files,
    ...wiringFile(`${members.join('\n')}\npublic static function serializer() {\n${body}\n}`),
  };
}

export function wiringFile(members: string): Record<string, string> {
  return { 'src/Wiring.php': php(`${IMPORTS}\nclass Wiring {\n${members}\n}`) };
}
