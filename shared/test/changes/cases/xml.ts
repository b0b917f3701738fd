import { type ChangeCase, config, gateway, php, user } from '../support';

const request = { format: 'xml' } as const;
const name = "public string $name = 'Ada';";
const tags = (options: string) => user(`#[S\\Type('array<string>')] ${options} public array $tags = ['a'];`);
const writesXml = gateway("serialize($user, 'xml')");
const mapped = (file: string, text: string) => ({
  'src/User.php': php(`class User { ${name} public int $age = 3; }`),
  ...config({ metadataDirs: { App: 'mappings' } }),
  [`mappings/${file}`]: text,
});

export const xmlCases: Record<string, ChangeCase> = Object.fromEntries(
  Object.entries({
    'elements in another order': {
      before: { ...user(`${name}\npublic int $age = 3;`), ...writesXml },
      after: user(`public int $age = 3;\n${name}`),
      changes: ['breaking order-changed User'],
    },
    'another order below a class with an XML root': {
      before: {
        ...user('public ?Home $home = null;', "#[S\\XmlRoot('user')]"),
        'src/Home.php': php('class Home { public int $b = 1; public int $a = 2; }'),
      },
      after: [['class Home', "#[S\\AccessorOrder(order: 'alphabetical')] class Home"]],
      changes: ['breaking order-changed Home'],
      request: { ...request, sample: '{"home": {}}' },
    },
    'another root': {
      before: user('', "#[S\\XmlRoot('user')]"),
      after: [["'user'", "'person'"]],
      changes: ['breaking xml-changed User'],
    },
    'another name for entries': {
      before: tags("#[S\\XmlList(entry: 'tag')]"),
      after: [["'tag'", "'label'"]],
      changes: ['breaking xml-changed User.tags'],
    },
    'a list loses its wrapper': {
      before: tags("#[S\\XmlList(entry: 'tag')]"),
      after: [["'tag'", "'tag', inline: true"]],
      changes: ['breaking xml-changed User.tags'],
    },
    'an element moves into a namespace': {
      before: user(name),
      after: user(`#[S\\XmlElement(namespace: 'urn:a')] ${name}`),
      changes: ['breaking xml-changed User.name'],
    },
    'no CDATA': {
      before: user(name),
      after: user(`#[S\\XmlElement(cdata: false)] ${name}`),
      changes: ['safe xml-changed User.name'],
    },
    'an attribute becomes an element, in YAML': {
      before: mapped('User.yml', 'App\\User:\n  properties:\n    name: { xml_attribute: true }\n'),
      after: [['true', 'false']],
      changes: ['breaking xml-changed User.name'],
    },
    'an element becomes the text, in XML': {
      before: mapped(
        'User.xml',
        '<serializer><class name="App\\User"><property name="age" xml-attribute="true"/><property name="name" /></class></serializer>',
      ),
      after: [['"name" />', '"name" xml-value="true"/>']],
      changes: ['breaking xml-changed User.name'],
    },
    'an inline list is renamed, where only XML is written': {
      before: { ...tags("#[S\\XmlList(entry: 'tag', inline: true)]"), ...writesXml },
      after: [['$tags', '$labels']],
      changes: [],
    },
  }).map(([title, testCase]) => [title, { request, ...testCase }]),
);
