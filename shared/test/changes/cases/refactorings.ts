import { type ChangeCase, config, gateway, php, user } from '../support';

const name = "public string $name = 'Ada';";
const home = (className: string, members = 'public int $door = 1;') => ({
  [`src/${className}.php`]: php(`class ${className} { #[S\\Groups(['Default'])] ${members} }`),
});
const withHome = { sample: '{"home": {}}' };
const unknownGetter =
  "private string $raw = '1';\n#[S\\VirtualProperty] public function getExtra() { $text = $this->raw; return json_decode($text); }";
const inFile = (path: string, text: string) => ({
  'src/User.php': php(`class User { public int $id = 1; ${name} public $any = 2; }`),
  ...config({ metadataDirs: { App: 'mappings' } }),
  [path]: text,
});

const refactorings: Record<string, Omit<ChangeCase, 'changes'>> = {
  'a class is renamed': {
    before: { ...user('public ?Home $home = null;'), ...home('Home') },
    after: { ...user('public ?House $home = null;'), 'src/Home.php': undefined, ...home('House') },
    request: withHome,
  },
  'a class is renamed together with its property': {
    before: { ...user('public ?Home $home = null;'), ...home('Home') },
    after: {
      ...user('public ?House $home = null;'),
      'src/Home.php': undefined,
      ...home('House', "#[S\\SerializedName('door')] public int $entrance = 1;"),
    },
    request: withHome,
  },
  'a mapped class that nothing holds is renamed': {
    before: { ...user(''), ...home('Home') },
    after: { 'src/Home.php': undefined, ...home('House') },
  },
  'a mapped class that nothing holds is renamed together with its property': {
    before: { ...user(''), ...home('Home') },
    after: {
      'src/Home.php': undefined,
      ...home('House', "#[S\\SerializedName('door')] public int $entrance = 1;"),
    },
  },
  'a copy of a class takes its place': {
    before: { ...user('public ?Home $home = null;'), ...home('Home') },
    after: { ...user('public ?House $home = null;'), ...home('House') },
    request: withHome,
  },
  'a subtype is renamed': {
    before: {
      ...user(''),
      'src/Pet.php': php(
        "#[S\\Discriminator(field: 'kind', map: ['cat' => Cat::class])] abstract class Pet {}",
      ),
      'src/Cat.php': php('class Cat extends Pet {}'),
    },
    after: {
      'src/Pet.php': php(
        "#[S\\Discriminator(field: 'kind', map: ['cat' => Kitten::class])] abstract class Pet {}",
      ),
      'src/Cat.php': undefined,
      'src/Kitten.php': php('class Kitten extends Pet {}'),
    },
  },
  'a parent is extracted': {
    before: user(name),
    after: {
      'src/User.php': php(`class User extends Base { ${name} }`),
      'src/Base.php': php("class Base { #[S\\Type('int')] public int $id = 1; }"),
    },
  },
  'a property moves down from an abstract parent': {
    before: {
      'src/User.php': php(`class User extends Base { ${name} }`),
      'src/Base.php': php("abstract class Base { #[S\\Type('int')] public int $id = 1; }"),
    },
    after: { ...user(name, '', 'extends Base'), 'src/Base.php': php('abstract class Base {}') },
  },
  'a trait is extracted': {
    before: user(name),
    after: { ...user('use Named;'), 'src/Named.php': php(`trait Named { ${name} }`) },
  },
  'properties move into an inlined object': {
    before: user('public int $door = 1;'),
    after: { ...user('#[S\\Inline] public Home $home;'), ...home('Home') },
    request: false,
  },
  'a property is promoted': {
    before: user('public int $age = 3;'),
    after: user('public function __construct(private readonly int $age = 3) {}'),
    request: { sample: '{"age": 3}' },
  },
  'a property becomes a virtual one': {
    before: user(name),
    after: user(
      `#[S\\Exclude] ${name}\n#[S\\VirtualProperty] public function getName(): string { return $this->name; }`,
      "#[S\\AccessorOrder(order: 'custom', custom: ['id', 'name'])]",
    ),
  },
  'an untyped property is read through its getter': {
    before: user('public $any = 1;'),
    after: user(
      "#[S\\Accessor(getter: 'getAny')] public $any = 1; public function getAny() { return $this->any; }",
    ),
  },
  'the policy is turned round': {
    before: user(`#[S\\Exclude] ${name}`),
    after: [
      ['class User', "#[S\\ExclusionPolicy('all')] class User"],
      ['#[S\\Exclude] ', ''],
      ['public int $id', '#[S\\Expose] public int $id'],
    ],
  },
  'defaults are spelled out': {
    before: user(name),
    after: user(
      `#[S\\Groups(['Default']), S\\SerializedName('name'), S\\Type('string'), S\\SkipWhenEmpty, S\\MaxDepth(2)] ${name}`,
    ),
  },
  'the default date format is spelled out': {
    before: user('public ?\\DateTime $born = null;'),
    after: user(`#[S\\Type("DateTimeImmutable<'c'>")] public ?\\DateTimeImmutable $born = null;`),
    request: false,
  },
  'a documented list gets its type': {
    before: user("/** @var string[] */ public array $tags = ['a'];"),
    after: [['public array', "#[S\\Type('array<string>')] public array"]],
  },
  'a list becomes a collection': {
    before: user("#[S\\Type('array<int>')] public $ids;"),
    after: [['array<', 'ArrayCollection<']],
  },
  "an enum's case is renamed": {
    before: {
      ...config({ enumSupport: true }),
      ...user('public Role $role = Role::Boss;'),
      'src/Role.php': php("enum Role: string { case Boss = 'a'; }"),
    },
    after: [['Boss', 'Chief']],
  },
  'a getter of known type is rewritten': {
    before: user('#[S\\VirtualProperty] public function getAge(): int { return 1 + 2; }'),
    after: [['1 + 2', 'intdiv(6, 2)']],
  },
  'a getter of unknown type gets comments, another layout and other names': {
    before: user(`#[S\\Exclude] ${unknownGetter}`),
    after: [
      ['$text', '$json'],
      ['raw', 'source'],
      ['return', '// Decoded.\n  return'],
    ],
  },
  'a type lets a getter of unknown type be followed further': {
    before: {
      ...user(
        '#[S\\Exclude] private $home;\n#[S\\VirtualProperty] public function getDoor() { return $this->home?->door(); }',
      ),
      'src/Home.php': php("final class Home { public function door() { return json_decode('1'); } }"),
    },
    after: [['private $home;', 'private ?Home $home = null;']],
  },
  'a condition is written otherwise': {
    before: user(`#[S\\Exclude(if: "object.id>1 and 'a'=='a'")] ${name}`),
    after: user(`/** @S\\Exclude(if="(object.id > 1) and 'a' == 'a'") */ ${name}`),
  },
  'YAML becomes XML': {
    before: inFile(
      'mappings/User.yml',
      'App\\User:\n  virtual_properties:\n    extra: { name: extra, exp: "object.id > 0 ? object.any : \'a\'" }\n  properties:\n    name: { groups: [a, b], since_version: "1.0" }\n',
    ),
    after: {
      'mappings/User.yml': undefined,
      'mappings/User.xml':
        '<serializer><class name="App\\User"><virtual-property name="extra" expression="object.id &gt; 0 ? object.any : &quot;a&quot;"/><property name="name" groups="b, a" since-version="1.0"/></class></serializer>',
    },
  },
  'line ends are converted': {
    before: { ...user(unknownGetter), ...gateway("serialize($user, 'xml')") },
    after: [['\n', '\r\n']],
  },
};

export const refactoringCases: Record<string, ChangeCase> = Object.fromEntries(
  Object.entries(refactorings).map(([title, testCase]) => [title, { ...testCase, changes: [] }]),
);
