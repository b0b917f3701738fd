/** Further spellings of mappings and code, and the flags of `json_encode()`. */
import { classes } from '../serializer/projects';
import { COIN, type CodeCase, COINS, coins, handler, holding, JMS, KEY, listener } from './code-cases';

function builder(calls: string): Record<string, string> {
  return classes(`class Factory {
    public static function create() { return ${JMS}\\SerializerBuilder::create()${calls}->build(); }
  }`);
}

const withFlags = (flags: string) =>
  builder(
    `->setSerializationVisitor('json', (new ${JMS}\\Visitor\\Factory\\JsonSerializationVisitorFactory())->setOptions(${flags}))`,
  );

/** A virtual property with this code, which must be described truly, whether exactly or not. */
function getter(name: string, code: string, type = ''): CodeCase {
  return {
    name: `a getter that ${name}`,
    files: classes(
      `class Box {
        #[JMS\\Exclude] public Coin $coin;
        #[JMS\\VirtualProperty] public function getValue()${type} { $coin = $this->coin; ${code} }
      }`,
      COIN,
    ),
    samples: COINS,
    rejects: [{ value: 1, other: 1 }],
    note: /^/,
  };
}

function handled(name: string, code: string, members = ''): CodeCase {
  const files = holding(handler(code, { members }));
  return { name: `a handler that ${name}`, files, samples: COINS, rejects: [{ coin: 1, x: 1 }], note: /^/ };
}

export const idiomCases: readonly CodeCase[] = [
  {
    name: 'a closure as a handler',
    files: {
      ...holding(),
      ...builder(`->configureHandlers(function ($registry) {
        $registry->registerHandler(1, Coin::class, 'json', fn ($visitor, Coin $coin) => ['c' => $coin->cents]);
      })`),
    },
    samples: COINS,
    rejects: [{}, ...coins({ cents: 5 }, { c: '5' })],
  },
  {
    name: 'a closure as a listener',
    files: {
      ...holding(),
      ...builder(`->configureListeners(function ($dispatcher) {
        $dispatcher->addListener('serializer.post_serialize', static function ($event) {
          $event->getVisitor()->visitProperty(${KEY}('', 'seen', true), true);
        }, Coin::class);
      })`),
    },
    samples: COINS,
    rejects: [...coins({ cents: 5 }), { coin: { cents: 5, seen: true }, seen: true }],
  },
  {
    name: 'JSON_FORCE_OBJECT, with which no list is left',
    files: {
      ...classes(`class Box {
        #[JMS\\Type('array<int>')] public array $list = [];
        #[JMS\\Type('array<array<string>>')] public array $rows = [];
        #[JMS\\VirtualProperty] public function getPair(): array { return [1, 2]; }
      }`),
      ...withFlags('JSON_FORCE_OBJECT'),
    },
    samples: [{}, { list: [1, 2], rows: [['a'], []] }],
    rejects: [{ list: [] }, { list: { 0: 'a' } }, { rows: { 0: [] } }, { pair: [1, 2] }].map((change) => ({
      ...{ list: {}, rows: {}, pair: {} },
      ...change,
    })),
  },
  {
    name: 'JSON_NUMERIC_CHECK, with which a text may be a number',
    files: {
      ...classes(`#[JMS\\Discriminator(field: 'kind', map: ['1' => Box::class])]
      class Box {
        public string $zip = '01067';
        #[JMS\\Type("DateTime<'Ymd'>")] public ?\\DateTime $day = null;
        #[JMS\\Type("DateTime<'U.u'>")] public ?\\DateTime $moment = null;
      }`),
      ...withFlags('JSON_NUMERIC_CHECK'),
    },
    samples: [{ kind: '1' }, { kind: '1', zip: 'N1', day: '20240301', moment: '1709251200.500000' }],
    rejects: [
      { kind: '1', zip: 1 },
      { kind: 1, zip: true },
    ],
  },
  {
    name: 'mapped types that cast the value',
    files: classes(`class Box {
      #[JMS\\Type('string')] public int $id = 1;
      #[JMS\\Type('float<2>')] public float $price = 1.005;
      #[JMS\\Type('array<string, array<int, bool>>')] public array $flags = [];
      #[JMS\\Type('iterable<string>')] public iterable $names = [];
      #[JMS\\Type('ArrayCollection<int>')] public $ids;
      public int|string|false $either = false;
      public object $free;
    }`),
    samples: [{}, { flags: { a: [true], b: [] }, names: { x: 'a' }, either: 'x' }].map((sample) => ({
      ...sample,
      free: { '@class': 'stdClass' },
    })),
    rejects: [{ id: 1 }, { flags: [] }, { either: 1.5 }].map((change) => ({
      ...{ id: '1', price: 1, flags: {}, names: [], either: 1, free: {} },
      ...change,
    })),
    note: /^/,
  },
  {
    name: 'an accessor that gives another type than its property has',
    files: classes(
      `#[JMS\\AccessType(type: 'public_method')] #[JMS\\ReadOnlyProperty]
      class Box {
        #[JMS\\Type('string')] private string $name = 'x';
        #[JMS\\Accessor(getter: 'mint')] #[JMS\\Type('string')] private Coin $coin;
        public function getName() { return $this->name ?: null; }
        public function mint() { return $this->coin->mint; }
      }`,
      COIN,
    ),
    samples: [...COINS, { name: '', coin: {} }],
    rejects: [{ coin: {} }],
  },
  {
    name: 'a subclass that takes over a key, in YAML',
    files: {
      ...classes(
        "class Base { private int $id = 1; protected string $code = 'x'; }",
        'class Box extends Base { public ?string $slug = null; }',
      ),
      'jms-lens.json': '{"metadataDirs": {"App": "config"}}',
      'config/Box.yml': 'App\\Box:\n  properties:\n    slug: { serialized_name: id }\n',
    },
    samples: [{}, { slug: 'a' }],
    rejects: [{ code: 'x' }, { id: true, code: 'x' }],
  },
  {
    name: 'an object that may be empty, and is skipped then',
    files: classes(
      'class Box { #[JMS\\SkipWhenEmpty] public Tag $coin; public Tag $other; #[JMS\\SkipWhenEmpty] public string $text = ""; }',
      'class Tag { public ?string $mint = null; }',
    ),
    samples: [{}, { mint: 'J' }].map((coin) => ({ coin, other: {} })),
    rejects: [{ other: [], text: '' }, { other: {} }],
  },
  getter('divides whole numbers', 'return $coin->cents / 2;'),
  getter('raises to a power', 'return 2 ** -$coin->cents;'),
  getter('adds a float in a loop', '$sum = 0; foreach ([1] as $n) $sum += $coin->cents * 0.5; return $sum;'),
  getter(
    'passes a value on in a loop',
    "$a = $b = 1; for ($i = 0; $i < 3; $i++) { $c = $b; $b = $a; $a = 'x'; } return $c;",
  ),
  getter('searches a text', "return strpos((string) $coin->mint, 'J');"),
  getter('takes a maximum', 'return max($coin->cents, 0.5);'),
  getter('filters a list', 'return array_filter([$coin->mint, $coin->cents]);', ': array'),
  getter('removes an item', '$all = [1, 2]; if ($coin->mint) unset($all[0]); return $all;', ': array'),
  getter('has a null in its list', 'return [$coin->mint, 1];', ': array'),
  getter('numbers its keys', "return [$coin->cents => 'x'];", ': array'),
  getter('writes the keys of a list', "return [0 => 'a', 1 => 'b'];", ': array'),
  getter('has only a null in its array', "return ['mint' => $coin->mint];", ': array'),
  getter(
    'merges arrays',
    "return array_merge(['a' => 1], $coin->mint ? ['a' => 'x', 'b' => 2] : []);",
    ': array',
  ),
  getter('spreads arrays', "return ['a' => 1, ...($coin->mint ? ['a' => 'x'] : [])];", ': array'),
  getter('has an object cast', "return (object) ['mint' => $coin->mint];"),
  getter('may end without a return', 'if ($coin->mint) { return 1; }'),
  getter(
    'returns from a catch block',
    "$v = 'x'; try { $v = false; $v = intdiv(5, $coin->cents); } catch (\\Error) {} return $v;",
  ),
  getter(
    'falls through a switch',
    "$v = 1; switch ($coin->cents) { case 5: $v = 'x'; case 0: return $v; } return 2;",
  ),
  getter(
    'leaves a loop early',
    "$v = 1; foreach ([1] as $n) { $v = 'x'; if ($coin->mint) break; $v = 2; } return $v;",
  ),
  getter('assigns in a condition', "$v = 1; $coin->mint && $v = 'x'; return $v;"),
  getter('changes a captured variable', "$v = 1; (function () use (&$v) { $v = 'x'; })(); return $v;"),
  getter('changes its items by reference', "$all = [1]; foreach ($all as &$item) $item = 'x'; return $all;"),
  getter('takes an array apart', "$v = 1; [$v] = ['x']; return $v;"),
  getter('reads a match', "$m = 1; preg_match('/J/', (string) $coin->mint, $m); return $m;"),
  getter('nests an array ever deeper', '$v = 1; for ($i = 0; $i < 6; $i++) $v = [$v]; return $v;'),
  getter('yields', 'yield $coin->cents;', ': iterable'),
  getter('reads a key that may lack', "$names = [5 => 'nickel']; return @$names[$coin->cents];"),
  handled('filters its array', "return array_filter(['c' => $coin->cents, 'm' => $coin->mint]);"),
  handled('returns an empty array at times', "$data = []; if ($coin->mint) $data['m'] = 1; return $data;"),
  handled(
    'removes a key',
    "$data = ['a' => 1, 'b' => ['c' => 1]]; if ($coin->mint) unset($data['a'], $data['b']['c']); return $data;",
  ),
  handled(
    'has its number changed by reference',
    '$v = 1; $this->halve($v); return $v;',
    'function halve(&$v) { $v /= 2; }',
  ),
  handled('returns an object as it is', 'return $coin;'),
  handled('nests an object as it is', "return ['at' => new \\DateTime('2024-03-01 UTC'), 'coin' => $coin];"),
  handled('hands a number to visitString()', 'return $visitor->visitString($coin->cents, $type);'),
  handled(
    'gives the navigator a type',
    "return $context->getNavigator()->accept($coin->cents, ['name' => 'string', 'params' => []]);",
  ),
  handled('hands the navigator a null', "return ['m' => $context->getNavigator()->accept($coin->mint)];"),
  handled(
    'sets a default',
    "$data = ['m' => $coin->mint]; $data['m'] ??= 0; $data['n'] ??= 'x'; return $data;",
  ),
  {
    name: 'a listener with a compound condition, and keys from a loop',
    files: classes(
      'class Box { public Coin $coin; }',
      COIN,
      listener(
        `$coin = $event->getObject();
        if ($coin instanceof Coin && $coin->mint || $coin instanceof Box) $event->getVisitor()->setData('mark', 1);
        foreach (['a', 'b'] as $key) if ($coin instanceof Coin) $event->getVisitor()->setData($key, $key);`,
      ),
    ),
    samples: COINS,
    rejects: [{ mark: 1 }],
    note: /^/,
  },
];
