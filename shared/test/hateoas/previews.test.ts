import assert from 'node:assert/strict';
import { PLACEHOLDER } from '../../src/serializer/notes';
import { previewOf } from '../serializer/support';
import { BUNDLE, hateoasProject, kite, manifest } from './support';

const SELF =
  "#[H\\Relation('self', href: new H\\Route('kite_show', parameters: ['id' => 'expr(object.id)']))]";

async function previewWith(files: Record<string, string>, request = {}) {
  const { project } = await hateoasProject({ 'src/Kite.php': kite(SELF), ...files });
  const result = previewOf(project, { type: 'App\\Kite', sample: '{}', ...request });
  const notes = result.notes.filter(({ kind }) => kind === 'not-evaluated').map(({ message }) => message);
  return { ...result, notes, json: () => JSON.parse(result.output) };
}

function builder(calls: string) {
  return {
    'bootstrap.php': `<?php\nuse Hateoas\\UrlGenerator as U;\n$hateoas = Hateoas\\HateoasBuilder::create()${calls}->build();`,
  };
}

function bundle(configuration: string) {
  return { 'composer.json': manifest(BUNDLE), 'config/services.yaml': configuration };
}

describe('what a preview cannot evaluate of a relation', () => {
  const cases = {
    'an href': ['href: "expr(service(\'cdn\').url())"', { _links: { a: { href: PLACEHOLDER } } }],
    'an attribute': [
      "href: '/', attributes: ['title' => \"expr(parameter('t'))\"]",
      { _links: { a: { href: '/', title: PLACEHOLDER } } },
    ],
    'an exclusion': [
      "href: '/', exclusion: new H\\Exclusion(excludeIf: \"expr(service('s').off)\")",
      { _links: { a: { href: PLACEHOLDER } } },
    ],
    'embedded content': ['embedded: "expr(service(\'s\').all())"', { _embedded: { a: PLACEHOLDER } }],
    'a link() to itself': ['href: "expr(link(object, \'a\'))"', { _links: { a: { href: PLACEHOLDER } } }],
  };
  for (const [what, [written, expected]] of Object.entries(cases)) {
    it(`is a placeholder with a note for ${what}`, async () => {
      const { json, notes } = await previewWith({ 'src/Kite.php': kite(`#[H\\Relation('a', ${written})]`) });
      assert.deepEqual(json(), { id: 3, ...expected });
      assert.match(notes.join('\n'), /^The relation "a" of App\\Kite was not evaluated/);
    });
  }

  it('keeps the other relations beside a provider that is a service', async () => {
    const { json, notes } = await previewWith({
      'src/Kite.php': kite(`#[H\\RelationProvider("expr(service('p').all())")] ${SELF}`),
    });
    assert.deepEqual(json(), { id: 3, _links: { self: { href: '/kites/3' } }, '...': PLACEHOLDER });
    assert.equal(notes.length, 1);
  });
});

describe("a project's own parts of Hateoas", () => {
  const href = ({ json }) => json()._links.self.href;

  it("uses the routes behind Symfony's generator", async () =>
    assert.equal(
      href(await previewWith(builder('->setUrlGenerator(null, new U\\SymfonyUrlGenerator($router))'))),
      '/kites/3',
    ));

  it('runs a generator that is a closure', async () => {
    const result = await previewWith(
      builder('->setUrlGenerator(null, new U\\CallableUrlGenerator(fn ($name, $p) => "/$name/" . $p["id"]))'),
    );
    assert.deepEqual([href(result), result.notes], ['/kite_show/3', []]);
  });

  for (const generator of [
    'new U\\CallableUrlGenerator(function ($name) use ($app) { return $app->url($name); })',
    '$generator',
    'new U\\CallableUrlGenerator([$app, "url"])',
  ]) {
    it(`does not guess the URL of ${generator}`, async () => {
      const result = await previewWith(builder(`->setUrlGenerator(null, ${generator})`));
      assert.deepEqual([href(result), result.notes.length], [PLACEHOLDER, 1]);
    });
  }

  it('runs a tagged generator under its alias', async () => {
    const result = await previewWith({
      ...bundle('services:\n  App\\Cdn:\n    tags: [{ name: hateoas.url_generator, alias: cdn }]'),
      'src/Kite.php': kite("#[H\\Relation('self', href: new H\\Route('tail', generator: 'cdn'))]"),
      'src/Cdn.php': `<?php namespace App; class Cdn implements \\Hateoas\\UrlGenerator\\UrlGeneratorInterface {
        public function generate(string $name, array $parameters, $absolute = false): string { return "//cdn/$name"; } }`,
    });
    assert.equal(href(result), '//cdn/tail');
  });

  it('leaves out the services of another environment', async () => {
    const services = (environment) =>
      bundle(`when@${environment}:\n  services:\n    App\\More: { tags: [hateoas.configuration_extension] }`);
    assert.match((await previewWith(services('prod'))).notes.join(), /A configuration extension/);
    assert.deepEqual((await previewWith(services('dev'))).notes, []);
  });

  it('writes XML as HAL where the builder or the bundle says so', async () => {
    const configuration =
      'bazinga_hateoas:\n  serializer: { xml: app.hal }\nservices:\n  app.hal: { class: Hateoas\\Serializer\\XmlHalSerializer }';
    for (const files of [
      builder('->setXmlSerializer(new Hateoas\\Serializer\\XmlHalSerializer())'),
      bundle(configuration),
    ])
      assert.match((await previewWith(files, { format: 'xml' })).output, /<result href="\/kites\/3">/);
  });

  it('marks the output of a custom serializer', async () => {
    const { json, notes } = await previewWith(builder('->setJsonSerializer(new App\\Siren())'));
    assert.deepEqual(json(), { id: 3, '...': PLACEHOLDER });
    assert.match(notes[0], /App\\Siren/);
  });

  it('notes a configuration extension', async () =>
    assert.match(
      (await previewWith(builder('->addConfigurationExtension($more)'))).notes[0],
      /configuration extension/,
    ));
});

describe('previews with Hateoas', () => {
  it('throw at an attribute whose class is not installed', async () => {
    const installed = { packages: [{ name: 'willdurand/hateoas', version: '3.12.0' }] };
    const { error } = await previewWith({
      'composer.json': JSON.stringify({
        require: { 'willdurand/hateoas': '^3' },
        autoload: { 'psr-4': { 'App\\': 'src/' } },
      }),
      'vendor/composer/installed.json': JSON.stringify(installed),
      'src/Kite.php': kite('#[Colourful]'),
    });
    assert.equal(error.message, 'Attribute class "App\\Colourful" not found');
  });

  for (const require of [{ 'willdurand/hateoas': '3.9.0' }, BUNDLE]) {
    it(`take a lone group as a list with ${JSON.stringify(require)}`, async () => {
      const source = kite('/** @H\\Relation("a", href = "/", exclusion = @H\\Exclusion(groups = "g")) */');
      const { json } = await previewWith(
        { 'composer.json': manifest(require), 'src/Kite.php': source },
        { groups: ['g'] },
      );
      assert.deepEqual(json(), { _links: { a: { href: '/' } } });
    });
  }

  it("follow the viewer's roles in an exclusion", async () => {
    const files = {
      'src/Kite.php': kite(
        `#[H\\Relation('edit', href: '/e', exclusion: new H\\Exclusion(excludeIf: "expr(not is_granted('ROLE_ADMIN'))"))]`,
      ),
    };
    assert.deepEqual((await previewWith(files, { viewer: { roles: ['ROLE_ADMIN'] } })).json()._links, {
      edit: { href: '/e' },
    });
    const { absent } = await previewWith(files, { explain: true });
    assert.deepEqual(
      absent.map(({ path, reason }) => [path, reason]),
      [['_links.edit', 'condition']],
    );
  });

  for (const name of ['Collection', 'RouteAware', 'Paginated', 'Offset']) {
    it(`generate a sample of a ${name}Representation`, async () => {
      const type = `Hateoas\\Representation\\${name}Representation<App\\Kite>`;
      const { json, notes } = await previewWith({}, { type, sample: undefined });
      assert.deepEqual(notes, []);
      assert.match(json()._embedded.items[0]._links.self.href, /^\/kites\/\d+$/);
      if (name !== 'Collection') assert.match(json()._links.self.href, /^\/kites(\?|$)/);
    });
  }

  it('generate a sample with the objects that only relations read', async () => {
    const files = {
      'src/Kite.php': kite(
        `#[H\\Relation('pilot', href: "expr('/' ~ object.getPilot().name)")]`,
        '#[\\JMS\\Serializer\\Annotation\\Exclude] private ?Pilot $pilot = null; public function getPilot() { return $this->pilot; }',
      ),
      'src/Pilot.php': '<?php namespace App; class Pilot { public string $name; }',
    };
    assert.match((await previewWith(files, { sample: undefined })).json()._links.pilot.href, /^\/\w/);
  });

  it('generate a sample of an error', async () => {
    const { json } = await previewWith(
      {},
      { type: 'Hateoas\\Representation\\VndErrorRepresentation', sample: undefined },
    );
    assert.deepEqual(Object.keys(json()), ['message', 'logref', '_links']);
  });

  it('link the keys of an embedded object to its properties', async () => {
    const files = {
      'src/Kite.php': kite(
        "#[H\\Relation('twin', embedded: 'expr(object.twin)')]",
        '#[\\JMS\\Serializer\\Annotation\\Exclude] public $twin;',
      ),
    };
    const { keys, output } = await previewWith(files, {
      sample: '{"twin": {"@class": "App\\\\Kite"}}',
      explain: true,
    });
    assert.equal(keys.filter(({ span }) => /^"?id"?$/.test(output.slice(span.start, span.end))).length, 2);
  });
});
