import { type ChangeCase, gateway, php, user } from '../support';

const reads = gateway("deserialize($body, User::class, 'json')");
const payload = (text: string) => ({ direction: 'deserialize', payload: text }) as const;
const name = "public string $name = 'Ada';";
const born = (formats: string) => user(`#[S\\Type("DateTime<'Y-m-d', '', ${formats}>")] public $born;`);

export const readingCases: Record<string, ChangeCase> = {
  'read-only, where nothing is deserialized': {
    before: user(name),
    after: user(`#[S\\ReadOnlyProperty] ${name}`),
    changes: [],
  },
  'read-only in a held class': {
    before: {
      ...reads,
      ...user('public ?Home $home = null;'),
      'src/Home.php': php('class Home { public int $door = 1; }'),
    },
    after: [['public int $door', '#[S\\ReadOnlyProperty] public int $door']],
    changes: ['breaking key-removed Home.door'],
    request: payload('{"home": {"door": 5}}'),
  },
  'read-only, where the type of a call cannot be read': {
    before: { ...gateway("deserialize($body, getenv('TYPE'), 'json')"), ...user(name) },
    after: user(`#[S\\ReadOnlyProperty] ${name}`),
    changes: ['unknown key-removed User.name'],
    request: payload('{"name": "Bo"}'),
  },
  'a payload may now set a property': {
    before: { ...reads, ...user('#[S\\ReadOnlyProperty] public bool $admin = false;') },
    after: [['#[S\\ReadOnlyProperty] ', '']],
    changes: ['exposed key-added User.admin'],
    request: payload('{"admin": true}'),
  },
  'null is now refused': {
    before: { ...reads, ...user("public ?string $name = 'Ada';") },
    after: [['?string', 'string']],
    changes: ['breaking presence-changed User.name'],
    request: payload('{"name": null}'),
  },
  'a date format is no longer read': {
    before: { ...reads, ...born("['!Y-m-d', '!d.m.Y']") },
    after: born("['!Y-m-d']"),
    changes: ['breaking type-changed User.born'],
    request: payload('{"born": "09.03.2024"}'),
  },
  'a property loses the type that reading needs': {
    before: { ...reads, ...user("/** @var string */ #[S\\Type('string')] public $name = 'Ada';") },
    after: [["#[S\\Type('string')] ", '']],
    changes: ['breaking exception-changed User.name'],
    request: payload('{"name": "Bo"}'),
  },
  'a key that was sent and read is one change': {
    before: { ...reads, ...user(name) },
    after: user(''),
    changes: ['breaking key-removed User.name'],
  },
};
