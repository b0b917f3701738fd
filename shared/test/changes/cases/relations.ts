import { DEFAULT_MANIFEST } from '../../support/project';
import { type ChangeCase, config, gateway, php, user } from '../support';

const hateoas = {
  'composer.json': DEFAULT_MANIFEST.replace('"require":{', '"require":{"willdurand/hateoas":"^3.11",'),
  'src/Home.php': php('class Home { public int $door = 1; }'),
};
const IMPORT = 'use Hateoas\\Configuration\\Annotation as H;';
const getters =
  '#[S\\Exclude] public ?Home $home = null; public function getHome(): Home { return new Home(); } public function getHomes(): array { return [new Home()]; }';
const related = (relations: string, members = '') => ({
  ...hateoas,
  ...user(getters + members, `${IMPORT}\n${relations}`),
});
const self = "#[H\\Relation('self', href: '/users/1')]";
const excluded = (options: string) =>
  related(`#[H\\Relation('self', href: '/users/1', exclusion: new H\\Exclusion(${options}))]`);
const embedded = (options = '') =>
  related(`#[H\\Relation('home', embedded: new H\\Embedded('expr(object.getHome())'${options}))]`);
const provided = (body: string) => ({
  ...related("#[H\\RelationProvider('App\\Links::of')]"),
  'src/Links.php': php(
    `use Hateoas\\Configuration\\Relation;\nclass Links { public static function of() { ${body} } }`,
  ),
});
const inYaml = (relations: string) => ({
  ...hateoas,
  ...user(getters),
  ...config({ metadataDirs: { App: 'mappings' } }),
  'mappings/User.yml': `App\\User:\n  properties:\n    home: { exclude: true }\n  relations:\n${relations}`,
});
const selfInYaml = '    - { rel: self, href: /users/1 }\n';

const cases: Record<string, ChangeCase> = {
  'a new link': {
    before: related(self),
    after: related(`${self}\n#[H\\Relation('edit', href: '/edit')]`),
    changes: ['exposed key-added User._links.edit'],
  },
  'the last link is removed': {
    before: related(self),
    after: related(''),
    changes: ['breaking key-removed User._links.self'],
  },
  'a link is renamed': {
    before: related(self),
    after: [["'self'", "'me'"]],
    changes: ['breaking key-renamed User._links.self'],
  },
  'a second link makes a list': {
    before: related(self),
    after: related(`${self}\n${self}`),
    changes: ['breaking type-changed User._links.self'],
  },
  'a link loses an attribute': {
    before: related("#[H\\Relation('self', href: '/users/1', attributes: ['title' => 'Me'])]"),
    after: related(self),
    changes: ['breaking type-changed User._links.self'],
  },
  'the first of two links with one rel loses an attribute': {
    before: related(`#[H\\Relation('self', href: '/a', attributes: ['title' => 'Me'])]\n${self}`),
    after: [[", attributes: ['title' => 'Me']", '']],
    changes: ['breaking type-changed User._links.self'],
  },
  'a link moves to another group': {
    before: excluded("groups: ['a']"),
    after: [["['a']", "['b']"]],
    changes: ['breaking groups-changed User._links.self'],
  },
  'a link gets a condition': {
    before: related(self),
    after: excluded("excludeIf: 'expr(object.id > 0)'"),
    changes: ['breaking presence-changed User._links.self'],
  },
  'a link becomes an embedded object': {
    before: related("#[H\\Relation('home', href: '/home')]"),
    after: embedded(),
    changes: ['breaking key-removed User._links.home', 'exposed key-added User._embedded.home'],
  },
  'an embedded object becomes a list': {
    before: embedded(),
    after: [['object.getHome()', 'object.getHomes()']],
    changes: ['breaking type-changed User._embedded.home'],
  },
  'an embedded class gains a property': {
    before: embedded(),
    after: [['$door = 1;', '$door = 1; public int $code = 2;']],
    changes: ['exposed key-added Home.code'],
  },
  'an embedded object gets another XML element': {
    before: { ...embedded(", xmlElementName: 'home'"), ...gateway("serialize($user, 'xml')") },
    after: [["xmlElementName: 'home'", "xmlElementName: 'house'"]],
    changes: ['breaking xml-changed User._embedded.home'],
  },
  'the import is lost': {
    before: related(self),
    after: [[IMPORT, '']],
    changes: ['breaking key-removed User._links.self'],
  },
  "a parent's link is removed": {
    before: {
      ...hateoas,
      ...user('', '', 'extends Base'),
      'src/Base.php': php(`${IMPORT}\n${self}\nabstract class Base {}`),
    },
    after: [[self, '']],
    changes: ['breaking key-removed Base._links.self'],
  },
  'a provider gives another rel': {
    before: provided("return [new Relation('self', '/a')];"),
    after: [["'self'", "'me'"]],
    changes: ['breaking key-renamed User._links.self'],
  },
  'a provider of computed relations is edited': {
    before: provided("return array_map(fn ($rel) => new Relation($rel, '/a'), explode(',', 'a,b'));"),
    after: [["'a,b'", "'a'"]],
    changes: ['breaking key-removed User._links.b'],
  },
  'a provider that cannot be run is edited': {
    before: provided("return [new Relation(getenv('A'), '/a')];"),
    after: [["'A'", "'B'"]],
    changes: ['unknown code-changed User'],
  },
  'an extension that adds relations is edited': {
    before: {
      ...related(self),
      'src/More.php': php(
        "class More implements \\Hateoas\\Configuration\\Metadata\\ConfigurationExtensionInterface { public function decorate($metadata): void { $metadata->addRelation(new \\Hateoas\\Configuration\\Relation('up', '/')); } }",
      ),
    },
    after: [["'up'", "'top'"]],
    changes: ['unknown setting-changed'],
  },
  'a link is removed in YAML': {
    before: inYaml(`${selfInYaml}    - { rel: edit, href: /edit }\n`),
    after: inYaml(selfInYaml),
    changes: ['breaking key-removed User._links.edit'],
  },
  'attributes become YAML': { before: related(self), after: inYaml(selfInYaml), changes: [] },
};

/** Composer does not install Hateoas for the oracle. */
export const relationCases = Object.fromEntries(
  Object.entries(cases).map(([title, testCase]) => [title, { ...testCase, request: false as const }]),
);
