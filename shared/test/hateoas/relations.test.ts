import assert from 'node:assert/strict';
import { expressionIn, expressionSlots } from '../../src/integrations/hateoas/expressions';
import { relationsIn, relationsOf } from '../../src/integrations/hateoas/relations';
import { sourceSpan } from '../../src/text/mapped-string';
import { textOf } from '../../src/text/value-node';
import { BUNDLE, hateoasProject, kite, manifest } from './support';

const xml = (inner: string) =>
  `<serializer xmlns:h="https://github.com/willdurand/Hateoas"><class name="App\\Kite">${inner}</class></serializer>`;

async function mappingIn(path: string, text: string) {
  const { project } = await hateoasProject({ 'src/Kite.php': kite(''), [path]: text });
  const [mapping] = relationsIn(project, `/project/${path}`);
  return { mapping, textAt: ({ start, end }) => text.slice(start, end) };
}

describe('reading relations', () => {
  const spellings = {
    attribute: [
      'src/Kite.php',
      kite(
        `#[H\\Relation('self', href: new H\\Route('kite_show', parameters: ['id' => 'expr(object.id)']))]`,
      ),
    ],
    annotation: [
      'src/Kite.php',
      kite(
        '/** @H\\Relation("self", href = @H\\Route("kite_show", parameters = {"id" = "expr(object.id)"})) */',
      ),
    ],
    yaml: [
      'mappings/Kite.yml',
      'App\\Kite:\n  relations:\n    - rel: self\n      href: { route: kite_show, parameters: { id: expr(object.id) } }',
    ],
    xml: [
      'mappings/Kite.xml',
      xml(
        '<h:relation rel="self"><h:href route="kite_show"><h:parameter name="id" value="expr(object.id)"/></h:href></h:relation>',
      ),
    ],
  };
  for (const [spelling, [path, text]] of Object.entries(spellings)) {
    it(`keeps the places of a route and its expressions in the ${spelling} spelling`, async () => {
      const { mapping, textAt } = await mappingIn(path, text);
      const [relation] = mapping.entries;
      const expressions = expressionSlots(relation).flatMap(({ value }) => expressionIn(value) ?? []);
      assert.deepEqual([mapping.spelling, mapping.faults], [spelling, []]);
      assert.equal(textAt(sourceSpan(relation.route.name.string)), 'kite_show');
      assert.deepEqual(
        expressions.map((each) => textAt(sourceSpan(each))),
        ['object.id'],
      );
    });
  }

  const faults = [
    ['mappings/Kite.yml', 'App\\Kite:\n  relations:\n    - { rel: a, embeded: x }', 'unknown-key', 'embeded'],
    ['mappings/Kite.xml', xml('<h:relation rel="a"><h:href url="/"/></h:relation>'), 'unknown-key', 'url'],
    ['mappings/Kite.xml', xml('<h:relations/>'), 'unknown-key', 'relations'],
    ['src/Kite.php', kite("#[H\\Relations('a')]"), 'unknown-annotation', 'H\\Relations'],
    ['src/Kite.php', kite("#[H\\Relation('a', attributes: 'x')]"), 'argument-type', "'x'"],
    ['src/Kite.php', kite("#[H\\Route('a')]"), 'wrong-target', 'H\\Route'],
  ];
  for (const [path, text, kind, word] of faults) {
    it(`reports ${word} as ${kind}`, async () => {
      const { mapping, textAt } = await mappingIn(path, text);
      assert.deepEqual(
        mapping.faults.map((fault) => [fault.kind, textAt(fault.location)]),
        [[kind, word]],
      );
    });
  }

  const LONE_GROUP = '/** @H\\Relation("a", href = "/", exclusion = @H\\Exclusion(groups = "g")) */';
  const byVersion = [
    ['3.9.0', LONE_GROUP, []],
    ['^3.6', LONE_GROUP, []],
    ['^3.11', LONE_GROUP, ['argument-type']],
    ['3.9.0', "#[H\\Relation('a')]", ['unknown-annotation']],
  ];
  for (const [version, head, kinds] of byVersion) {
    it(`reports ${kinds[0] ?? 'nothing'} for ${head} with Hateoas ${version}`, async () => {
      const { project } = await hateoasProject({
        'composer.json': manifest({ 'willdurand/hateoas': version }),
        'src/Kite.php': kite(head),
      });
      const [{ faults }] = relationsIn(project, '/project/src/Kite.php');
      assert.deepEqual(
        faults.map(({ kind }) => kind),
        kinds,
      );
    });
  }

  it('survives every prefix of each spelling', async () => {
    const { workspace, project } = await hateoasProject({ 'src/Kite.php': kite('') });
    for (const [path, text] of Object.values(spellings)) {
      for (let length = 0; length <= text.length; length++) {
        workspace.setOverlay(`/project/${path}`, text.slice(0, length));
        assert.ok(relationsIn(project, `/project/${path}`).length <= 1);
      }
    }
  });
});

describe('the relations of a class', () => {
  async function relsWith(require: Record<string, string>, files = {}) {
    const { project } = await hateoasProject({
      ...files,
      'composer.json': manifest(require),
      'src/Kite.php': kite('/** @H\\Relation("from-php", href = "/") */'),
      'mappings/Kite.yml': 'App\\Kite:\n  relations:\n    - { rel: from-yaml, href: / }',
    });
    return relationsOf(project, project.classes.find('App\\Kite').value).relations.map(({ rel }) =>
      textOf(rel),
    );
  }

  it('come from PHP first with the builder', async () =>
    assert.deepEqual(await relsWith({ 'willdurand/hateoas': '^3.10' }), ['from-php']));
  it('come from the file first with the bundle', async () =>
    assert.deepEqual(await relsWith(BUNDLE), ['from-yaml']));
  it('come from the file first with Hateoas 2', async () =>
    assert.deepEqual(await relsWith({ 'willdurand/hateoas': '^2.12' }), ['from-yaml']));
  it('count where another package brings the bundle and the kernel lists it', async () => {
    const bundles = {
      'config/bundles.php':
        '<?php return [Bazinga\\Bundle\\HateoasBundle\\BazingaHateoasBundle::class => []];',
    };
    assert.deepEqual(await relsWith({ 'jms/serializer': '^3.32', 'acme/api-bundle': '^1' }, bundles), [
      'from-yaml',
    ]);
  });
  it('are none without Hateoas', async () =>
    assert.deepEqual(await relsWith({ 'jms/serializer': '^3.32' }), []));
});
