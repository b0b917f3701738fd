import { type ChangeCase, config, gateway, php, user } from '../support';

const name = "public string $name = 'Ada';";
const named = (options: string, more = '') => user(`#[${options}] ${name} ${more}`);
const inherited = (members: string, head = '') => ({
  ...user('', '', 'extends Base'),
  'src/Base.php': php(`${head} abstract class Base { ${members} }`),
});
const stamped = (members: string) => ({
  ...user('use Outer;'),
  'src/Outer.php': php('trait Outer { use Inner; }'),
  'src/Inner.php': php(`trait Inner { ${members} }`),
});
const getter = "public function label(): string { return 'x'; }";
const reads = gateway("deserialize($body, User::class, 'json')");
const payload = { direction: 'deserialize', payload: '{"name": "Bo"}' } as const;
const setter = 'public function rename(string $name) { $this->name = $name; }';
const xml = { format: 'xml' } as const;
const sized = {
  ...user('#[S\\Type("MappingTable<\'App\\\\Sizes::ALL\'>")] public int $size = 1;'),
  'src/Sizes.php': php("class Sizes { const SMALL = 'S'; const ALL = [self::SMALL => 1, 'L' => 2]; }"),
};

export const memberCases: Record<string, ChangeCase> = {
  'an explicit getter is gone': {
    before: named("S\\Accessor(getter: 'label')", getter),
    after: [['function label', 'function title']],
    changes: ['breaking exception-changed User.name'],
  },
  'an explicit getter is left to __call()': {
    before: named("S\\Accessor(getter: 'label')", getter),
    after: [['label(): string', '__call($name, $arguments)']],
    changes: ['unknown presence-changed User.name'],
    request: false,
  },
  'an explicit setter is gone': {
    before: { ...named("S\\Accessor(setter: 'rename')", setter), ...reads },
    after: [['function rename', 'function call']],
    changes: ['breaking exception-changed User.name'],
    request: payload,
  },
  'an explicit getter becomes private': {
    before: named("S\\Accessor(getter: 'label')", getter),
    after: [['public function label', 'private function label']],
    changes: ['breaking exception-changed User.name'],
  },
  'a setter takes another type': {
    before: { ...named("S\\Accessor(setter: 'rename')", setter), ...reads },
    after: [['rename(string', 'rename(array']],
    changes: ['breaking exception-changed User.name'],
    request: payload,
  },
  'a trait of a trait loses an exclusion': {
    before: stamped(`#[S\\Exclude] ${name}`),
    after: stamped(name),
    changes: ['exposed key-added User.name'],
  },
  'a class no longer uses a trait': {
    before: stamped(name),
    after: user(''),
    changes: ['breaking key-removed User.name'],
  },
  'a parent excludes all': {
    before: inherited(name),
    after: inherited(name, "#[S\\ExclusionPolicy('all')]"),
    changes: ['breaking key-removed Base.name'],
  },
  'a child redeclares a property without its name': {
    before: inherited(`#[S\\SerializedName('title')] ${name}`),
    after: user(name, '', 'extends Base'),
    changes: ['breaking key-renamed User.title'],
  },
  "a child overrides a parent's virtual property": {
    before: inherited('#[S\\VirtualProperty] public function getRank() { return 1; }'),
    after: user("public function getRank() { return 'a'; }", '', 'extends Base'),
    changes: ['breaking type-changed Base.rank'],
  },
  'a whole class is excluded': {
    before: user(name),
    after: user(name, '#[S\\Exclude]'),
    changes: ['breaking key-removed User.id', 'breaking key-removed User.name'],
  },
  'the import of the attributes is lost': {
    before: named('S\\Exclude'),
    after: [['use JMS\\Serializer\\Annotation as S;', '']],
    changes: ['exposed key-added User.name'],
  },
  "an attribute comes from Symfony's serializer": {
    before: named('S\\SerializedName("title")'),
    after: [['S\\SerializedName', '\\Symfony\\Component\\Serializer\\Attribute\\SerializedName']],
    changes: ['breaking key-renamed User.title'],
  },
  'a key is renamed and retyped at once': {
    before: named('S\\SerializedName("title")'),
    after: named('S\\SerializedName("label"), S\\Type("int")'),
    changes: ['breaking key-renamed User.title', 'breaking type-changed User.title'],
  },
  'a second property takes over a key': {
    before: user(name),
    after: user(`${name} #[S\\SerializedName('name')] public int $rank = 1;`),
    changes: ['breaking type-changed User.name'],
  },
  'a list becomes a map': {
    before: user("#[S\\Type('array<string>')] public array $tags = ['a'];"),
    after: [['array<string>', 'array<string, string>']],
    changes: ['breaking type-changed User.tags'],
  },
  "a constant in a MappingTable's codes": {
    before: sized,
    after: [["'S'", "'XS'"]],
    changes: ['breaking values-changed User.size'],
    request: false,
  },
  'a MappingTable gains a row': {
    before: sized,
    after: [["'L' => 2", "'L' => 2, 'XL' => 3"]],
    changes: ['exposed values-changed User.size'],
    request: false,
  },
  "a MappingTable's rows are sorted": {
    before: sized,
    after: [["self::SMALL => 1, 'L' => 2", "'L' => 2, 'S' => 1"]],
    changes: [],
    request: false,
  },
  'an enum is backed by integers': {
    before: {
      ...config({ enumSupport: true }),
      ...user('public Role $role = Role::A;'),
      'src/Role.php': php("enum Role: string { case A = '1'; }"),
    },
    after: [["string { case A = '1'", 'int { case A = 1']],
    changes: ['breaking type-changed User.role'],
  },
  'a discriminator becomes an XML attribute': {
    before: {
      ...user('', '', 'extends Base'),
      'src/Base.php': php(
        "#[S\\Discriminator(field: 'kind', map: ['user' => User::class])] abstract class Base {}",
      ),
    },
    after: [['::class])', '::class]), S\\XmlDiscriminator(attribute: true)']],
    changes: ['breaking xml-changed Base.kind'],
    request: xml,
  },
  'the default XML namespace': {
    before: user('', "#[S\\XmlRoot('user'), S\\XmlNamespace(uri: 'urn:a')]"),
    after: [['urn:a', 'urn:b']],
    changes: ['breaking xml-changed User', 'breaking xml-changed User.id'],
    request: xml,
  },
  "a parent's elements move behind its child's": {
    before: { ...inherited(name), ...gateway("serialize($user, 'xml')") },
    after: user('', "#[S\\AccessorOrder(order: 'custom', custom: ['id'])]", 'extends Base'),
    changes: ['breaking order-changed User'],
    request: xml,
  },
  "a map's key attribute": {
    before: user(
      "#[S\\Type('array<string, int>'), S\\XmlMap(keyAttribute: 'k')] public array $a = ['x' => 1];",
    ),
    after: [["'k'", "'key'"]],
    changes: ['breaking xml-changed User.a'],
    request: xml,
  },
  'an empty XML list is no longer written': {
    before: user("#[S\\Type('array<int>'), S\\XmlList(skipWhenEmpty: false)] public array $a = [];"),
    after: [['false', 'true']],
    changes: ['breaking presence-changed User.a'],
    request: xml,
  },
  'a getter of an untyped property is added': {
    before: user('public $any = 1;'),
    after: user(
      "#[S\\Accessor(getter: 'all')] public $any = 1; public function all() { return range(1, 2); }",
    ),
    changes: ['unknown code-changed User.any'],
  },
  'a helper of a getter of unknown type is edited': {
    before: {
      ...user('#[S\\VirtualProperty] public function getExtra() { return Tools::extra(); }'),
      'src/Tools.php': php("class Tools { public static function extra() { return json_decode('1'); } }"),
    },
    after: [["'1'", "'[]'"]],
    changes: ['unknown code-changed User.extra'],
  },
  'a call reads another class': {
    before: { ...user(name), ...reads, 'src/Card.php': php("class Card { #[S\\Type('int')] public $id; }") },
    after: [['User::class', 'Card::class']],
    changes: ['breaking type-changed'],
    request: false,
  },
  'a class that a call reads is renamed': {
    before: { ...user(name), ...reads },
    after: {
      'src/User.php': undefined,
      'src/Member.php': user(name)['src/User.php'].replace('User', 'Member'),
      'src/Gateway.php': reads['src/Gateway.php'].replaceAll('User', 'Member'),
    },
    changes: [],
    request: false,
  },
};
