import { type ChangeCase, config, gateway, php, user } from '../support';

const name = "public string $name = 'Ada';";
const inGroup = (...groups: string[]) => ({ groups });

export const keyCases: Record<string, ChangeCase> = {
  'a new private property': {
    before: user(''),
    after: user("private string $note = 'x';"),
    changes: ['exposed key-added User.note'],
  },
  'a new secret comes before a breaking change': {
    before: user(name),
    after: user("private string $passwordHash = 'x';"),
    changes: ['exposed key-added User.password_hash', 'breaking key-removed User.name'],
  },
  'a renamed property': {
    before: user(name),
    after: [['$name', '$title']],
    changes: ['breaking key-renamed User.name'],
  },
  'a removed and an unrelated new property': {
    before: user(name),
    after: user('public int $age = 3;'),
    changes: ['breaking key-removed User.name', 'exposed key-added User.age'],
  },
  'another serialized name': {
    before: user(name),
    after: user(`#[S\\SerializedName('n')] ${name}`),
    changes: ['breaking key-renamed User.name'],
  },
  'two properties swap their keys': {
    before: user(
      "#[S\\SerializedName('from')] public int $a = 1;\n#[S\\SerializedName('to')] public int $b = 2;",
    ),
    after: user(
      "#[S\\SerializedName('to')] public int $a = 1;\n#[S\\SerializedName('from')] public int $b = 2;",
    ),
    changes: ['breaking key-renamed User.from', 'breaking key-renamed User.to'],
  },
  'a property that becomes static is still written': {
    before: user(name),
    after: [['public string', 'public static string']],
    changes: [],
  },
  'the first group takes a key from Default': {
    before: user(name),
    after: user(`#[S\\Groups(['list'])] ${name}`),
    changes: ['breaking groups-changed User.name'],
    request: inGroup('Default'),
  },
  'a group from a constant in another file': {
    before: {
      ...user(`#[S\\Groups(Views::ALL)] ${name}`),
      'src/Views.php': php("class Views { const ALL = ['a']; }"),
    },
    after: [["['a']", "['a', 'b']"]],
    changes: ['exposed groups-changed User.name'],
    request: inGroup('b'),
  },
  'an earlier Since': {
    before: user(`#[S\\Since('2.0')] ${name}`),
    after: [['2.0', '1.5']],
    changes: ['exposed versions-changed User.name'],
    request: { version: '1.7' },
  },
  'a key gets another type from one version on': {
    before: user(name),
    after: user(
      `#[S\\Until('1.9')] ${name}\n#[S\\Since('2.0'), S\\SerializedName('name')] public int $number = 2;`,
    ),
    changes: ['breaking versions-changed User.name', 'breaking type-changed User.name'],
    request: { version: '2.0' },
  },
  'a condition is added': {
    before: user(name),
    after: user(`#[S\\Exclude(if: 'true')] ${name}`),
    changes: ['breaking presence-changed User.name'],
  },
  'a condition is removed': {
    before: user(`#[S\\Exclude(if: 'true')] ${name}`),
    after: user(name),
    changes: ['exposed presence-changed User.name'],
  },
  'a condition is edited': {
    before: user(`#[S\\Exclude(if: 'true')] ${name}`),
    after: [['true', 'false']],
    changes: ['unknown presence-changed User.name'],
  },
  'an empty list is no longer skipped': {
    before: user("#[S\\SkipWhenEmpty, S\\Type('array<int>')] public array $ids = [];"),
    after: [['S\\SkipWhenEmpty, ', '']],
    changes: ['safe presence-changed User.ids'],
  },
  'a maximum depth': {
    before: user('public ?User $boss = null;'),
    after: [['public ?User', '#[S\\MaxDepth(1)] public ?User']],
    changes: ['breaking depth-changed User.boss'],
    request: { maxDepthChecks: true, sample: '{"boss": {"boss": {"boss": {}}}}' },
  },
  'keys in another order, in JSON alone': {
    before: { ...user(`${name}\npublic int $age = 3;`), ...gateway("serialize($user, 'json')") },
    after: user(`public int $age = 3;\n${name}`),
    changes: ['safe order-changed User'],
  },
  'a trait gains a property, for two classes': {
    before: {
      ...user('use Stamps;'),
      'src/Post.php': php("class Post { use Stamps; #[S\\Type('int')] public $id; }"),
      'src/Stamps.php': php('trait Stamps { public int $created = 1;\n}'),
    },
    after: [['$created = 1;', '$created = 1;\nprivate int $editor = 7;']],
    changes: ['exposed key-added Post.editor'],
  },
  'a parent loses a property, for two classes': {
    before: {
      ...user('', '', 'extends Base'),
      'src/Post.php': php('class Post extends Base {}'),
      'src/Base.php': php(
        "abstract class Base {\n#[S\\Type('int')] public $rev = 1;\npublic int $owner = 2;\n}",
      ),
    },
    after: [['public int $owner = 2;\n', '']],
    changes: ['breaking key-removed Base.owner'],
  },
  'a parent of two classes can no longer be read': {
    before: {
      ...user('', '', 'extends \\Acme\\Base'),
      'src/Post.php': php("class Post extends \\Acme\\Base { #[S\\Type('int')] public $id; }"),
      'src/Base.php': php('class Base { public int $rev = 1; }', 'Acme'),
    },
    after: { 'src/Base.php': undefined },
    changes: ['unknown code-changed Post'],
    request: false,
  },
  'a new class without keys': {
    before: user(''),
    after: { 'src/Note.php': php("#[S\\ExclusionPolicy('all')] class Note { private int $id; }") },
    changes: [],
  },
  'a class gets a parent': {
    before: { ...user(''), 'src/Base.php': php('class Base { private int $rev = 1; }') },
    after: user('', '', 'extends Base'),
    changes: ['exposed key-added User.rev'],
  },
  'a class loses its parent': {
    before: { ...user('', '', 'extends Base'), 'src/Base.php': php('class Base { private int $rev = 1; }') },
    after: user(''),
    changes: ['breaking key-removed User.rev'],
  },
  'a held class without a mapping gains a property': {
    before: {
      ...user('public ?Address $address = null;'),
      'src/Address.php': php("class Address { public string $town = 'Oslo'; }"),
    },
    after: [["'Oslo';", "'Oslo'; private int $door = 4;"]],
    changes: ['exposed key-added Address.door'],
    request: { sample: '{"address": {}}' },
  },
  'a class without a mapping that a call serializes': {
    before: {
      'src/User.php': php(`class User { ${name} public int $age = 3; }`),
      ...gateway("serialize($user, 'json')"),
    },
    after: [['public int', '#[S\\Exclude] public int']],
    changes: ['breaking key-removed User.age'],
  },
  'a service gains a property': {
    before: { ...user(''), 'src/Mailer.php': php('class Mailer { private int $port = 25; }') },
    after: [['25;', "25; private string $password = '';"]],
    changes: [],
  },
  'an object is no longer inlined': {
    before: {
      ...user('#[S\\Inline] public Address $address;'),
      'src/Address.php': php("class Address { public string $town = 'Oslo'; }"),
    },
    after: [['#[S\\Inline] ', '']],
    changes: ['breaking key-removed User.town', 'exposed key-added User.address'],
    request: { sample: '{"address": {}}' },
  },
  'a YAML mapping comes to hide the attributes': {
    before: {
      ...user(`#[S\\Exclude] ${name}`),
      ...config({ metadataDirs: { App: 'mappings' } }),
      'mappings/.keep': '',
    },
    after: { 'mappings/User.yml': 'App\\User:\n  properties:\n    id: { type: int }\n' },
    changes: ['exposed key-added User.name'],
  },
  'the folder of the mappings is no longer configured': {
    before: {
      'src/User.php': php(`class User { ${name} private int $pin = 1; }`),
      ...config({ metadataDirs: { App: 'mappings' } }),
      'mappings/User.xml':
        '<serializer><class name="App\\User"><property name="pin" exclude="true"/></class></serializer>',
      'other/.keep': '',
    },
    after: config({ metadataDirs: { App: 'other' } }),
    changes: ['exposed key-added User.pin'],
  },
  'a docblock becomes a comment': {
    before: user(`/** @S\\Exclude */\n${name}`),
    after: [['/** @S', '/* @S']],
    changes: ['exposed key-added User.name'],
  },
  'a getter that is gone makes JMS throw': {
    before: user(
      `#[S\\AccessType(type: 'public_method'), S\\ReadOnlyProperty] ${name} public function getName(): string { return 'x'; }`,
    ),
    after: [['function getName', 'function name']],
    changes: ['breaking exception-changed User'],
  },
  'a new mapped class is told once': {
    before: user(''),
    after: {
      'src/Key.php': php(
        "class Key { #[S\\Type('int')] public $id; public string $label; public string $apiKey; }",
      ),
    },
    changes: ['exposed class-added Key'],
    request: false,
  },
  'a mapped class is deleted': {
    before: {
      ...user(''),
      'src/Key.php': php("class Key { #[S\\Type('int')] public $id; public string $label; }"),
    },
    after: { 'src/Key.php': undefined },
    changes: ['breaking class-removed Key'],
    request: false,
  },
  "a test's class": {
    before: { ...user(''), 'tests/Double.php': php("class Double { #[S\\Type('int')] public $id; }") },
    after: [['$id; }', '$other; }']],
    changes: [],
  },
};
