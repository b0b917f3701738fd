import { type ChangeCase, config, php, user } from '../support';

const typed = (type: string, value: string) => user(`#[S\\Type("${type}")] public $value = ${value};`);
const role = (cases: string) => ({
  ...config({ enumSupport: true }),
  'src/Role.php': php(`enum Role: string {\n${cases}\n}`),
});
const virtual = (method: string) =>
  user(`public int $age = 3;\n#[S\\VirtualProperty] public function ${method}`);

const handled = (body: string) => ({
  ...user('public ?Money $price = null;\npublic ?Money $tax = null;'),
  'src/Money.php': php('class Money { public int $cents = 5; public $unit = 1; }'),
  'src/MoneyHandler.php':
    php(`class MoneyHandler implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface {
    public static function getSubscribingMethods() { return [['direction' => 1, 'format' => 'json', 'type' => Money::class, 'method' => 'write']]; }
    public function write($visitor, Money $money) { ${body} } }`),
});
const withPrice = { sample: '{"price": {}}' };
const bothKeys = (change: string) => [`${change} User.price`, `${change} User.tax`];

const listener = (body: string) => ({
  ...user(''),
  'src/Extras.php':
    php(`class Extras implements \\JMS\\Serializer\\EventDispatcher\\EventSubscriberInterface {
    public static function getSubscribedEvents() { return [['event' => 'serializer.post_serialize', 'class' => User::class, 'method' => 'add']]; }
    public function add(\\JMS\\Serializer\\EventDispatcher\\ObjectEvent $event) { ${body} } }`),
});
const adds = (key: string) =>
  `$event->getVisitor()->visitProperty(new \\JMS\\Serializer\\Metadata\\StaticPropertyMetadata('', ${key}, 1), 1);`;

const pets = (map: string) => ({
  ...user("#[S\\Type('array<App\\Pet>')] public array $pets = [];"),
  'src/Pet.php': php(`#[S\\Discriminator(field: 'kind', map: [\n${map}\n])] abstract class Pet {}`),
  'src/Cat.php': php('class Cat extends Pet { public int $lives = 9; }'),
  'src/Dog.php': php('class Dog extends Pet { public bool $good = true; }'),
});
const allPets = pets("'cat' => Cat::class,\n'dog' => Dog::class,");
const withCat = { sample: '{"pets": [{"@class": "App\\\\Cat"}]}' };

export const valueCases: Record<string, ChangeCase> = {
  'an int becomes a float': {
    before: user('public int $age = 3;'),
    after: [['int $age', 'float $age']],
    changes: ['breaking type-changed User.age'],
  },
  'the items of a list': {
    before: typed('array<int>', '[1]'),
    after: [['<int>', '<string>']],
    changes: ['breaking type-changed User.value'],
  },
  'a float is rounded otherwise': {
    before: typed('float<2>', '1.234'),
    after: [['<2>', '<1>']],
    changes: ['breaking type-changed User.value'],
  },
  'a type is put on an untyped property': {
    before: user("public $value = '4';"),
    after: typed('int', "'4'"),
    changes: ['unknown type-changed User.value'],
  },
  'a native type is put on an untyped property': {
    before: user('public $value = 4;'),
    after: [['public $value', 'public ?float $value']],
    changes: ['safe type-changed User.value'],
  },
  'a map is inlined': {
    before: typed('array<string, int>', "['a' => 1]"),
    after: [['public $value', '#[S\\Inline] public $value']],
    changes: ['breaking type-changed User.value'],
  },
  'a union gains a member': {
    before: user('public int|bool $value = 1;'),
    after: [['int|bool', 'int|bool|string']],
    changes: ['breaking type-changed User.value'],
    request: false,
  },
  'a type that does not exist': {
    before: typed('string', "'a'"),
    after: [['"string"', '"App\\\\Gone"']],
    changes: ['breaking exception-changed User.value'],
  },
  'a date gets a format': {
    before: user('public ?\\DateTime $born = null;'),
    after: [['public ?', `#[S\\Type("DateTime<'Y-m-d'>")] public ?`]],
    changes: ['breaking type-changed User.born'],
    request: { sample: '{"born": {"@class": "DateTime", "@value": "2024-03-09T14:05:00+01:00"}}' },
  },
  'a property holds another class': {
    before: {
      ...user('public ?Home $place = null;'),
      'src/Home.php': php('class Home { public int $door = 1; }'),
      'src/Site.php': php("class Site { public string $url = 'a'; }"),
    },
    after: [['?Home', '?Site']],
    changes: ['breaking type-changed User.place'],
    request: { sample: '{"place": {}}' },
  },
  'an enum that two classes hold under one key gains a case': {
    before: {
      ...role("case A = 'a';"),
      ...user('public Role $role = Role::A;'),
      'src/Team.php': php("class Team { #[S\\Groups(['a'])] public Role $role; }"),
    },
    after: role("case A = 'a';\ncase B = 'b';"),
    changes: ['exposed values-changed Team.role'],
    request: false,
  },
  'an enum is sent by name': {
    before: { ...role("case A = 'a';"), ...user('public Role $role = Role::A;') },
    after: [['public Role', `#[S\\Type("enum<App\\\\Role, 'name'>")] public Role`]],
    changes: ['breaking values-changed User.role'],
  },
  'enum support is switched off': {
    before: { ...role("case A = 'a';"), ...user('public Role $role = Role::A;') },
    after: config({ enumSupport: false }),
    changes: ['breaking type-changed User.role'],
  },
  'a docblock, where JMS reads it': {
    before: { ...config({ docblockTypes: true }), ...user('/** @var int */ public $value = 1;') },
    after: [['@var int', '@var string']],
    changes: ['breaking type-changed User.value'],
  },
  'a getter of unknown type is edited': {
    before: virtual("getExtra() { return json_decode('1'); }"),
    after: [["'1'", "'[]'"]],
    changes: ['unknown code-changed User.extra'],
  },
  'a constant in a getter of unknown type': {
    before: {
      ...virtual('getExtra() { return json_decode(Texts::EXTRA); }'),
      'src/Texts.php': php("class Texts { const EXTRA = '1'; }"),
    },
    after: [["'1'", "'[]'"]],
    changes: ['unknown code-changed User.extra'],
  },
  "a key leaves a getter's array": {
    before: virtual("getExtra(): array { return ['a' => 1, 'b' => $this->age]; }"),
    after: [["'a' => 1, ", '']],
    changes: ['breaking type-changed User.extra'],
  },
  'a getter may return null': {
    before: virtual('getExtra(): int { return 1; }'),
    after: virtual('getExtra(): ?int { return null; }'),
    changes: ['breaking presence-changed User.extra'],
  },
  'an expression of unknown type is edited': {
    before: user(
      'public $any = 1; public $other = [];',
      "#[S\\VirtualProperty(name: 'extra', exp: 'object.any')]",
    ),
    after: [['object.any', 'object.other']],
    changes: ['unknown code-changed User.extra'],
  },
  'a handler gives another type': {
    before: handled('return $money->cents;'),
    after: handled("return $money->cents . ' ct';"),
    changes: bothKeys('breaking type-changed'),
    request: withPrice,
  },
  'a handler of unknown shape is edited': {
    before: handled('return $money->unit;'),
    after: handled('return get_object_vars($money);'),
    changes: bothKeys('unknown code-changed'),
    request: withPrice,
  },
  'a handler is removed': {
    before: handled('return $money->cents;'),
    after: { 'src/MoneyHandler.php': undefined },
    changes: bothKeys('breaking type-changed'),
    request: withPrice,
  },
  'a class behind a handler gains a property': {
    before: handled('return $money->cents;'),
    after: [['$unit = 1;', '$unit = 1; public int $rate = 2;']],
    changes: [],
    request: withPrice,
  },
  'a listener adds a key': {
    before: listener(''),
    after: listener(adds("'token'")),
    changes: ['exposed key-added User.token'],
  },
  'a listener with computed keys is edited': {
    before: listener(adds("md5('a')")),
    after: [["'a'", "'b'"]],
    changes: ['unknown code-changed User'],
  },
  "a discriminator's key is renamed": {
    before: allPets,
    after: [["'kind'", "'type'"]],
    changes: ['breaking key-renamed Pet.kind'],
    request: withCat,
  },
  'a subtype is removed': {
    before: allPets,
    after: { ...pets("'dog' => Dog::class,"), 'src/Cat.php': undefined },
    changes: ['breaking class-removed Pet.kind'],
    request: false,
  },
  'a new subclass without a discriminator': {
    before: {
      ...user('public ?Home $home = null;'),
      'src/Home.php': php('class Home { public int $door = 1; }'),
    },
    after: { 'src/Flat.php': php('class Flat extends Home { public int $floor = 2; }') },
    changes: ['exposed class-added Flat'],
    request: false,
  },
};
