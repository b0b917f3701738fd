/** The generated JMS projects, with random relations on their classes. */
import type { PreviewRequest } from '../../src/serializer/preview-types';
import { generateProject, serializationRequest } from '../generated/cases';
import { GROUPS, NAMES, VERSIONS, type Model } from '../generated/model';
import { Random } from '../generated/random';
import {
  withAnnotations,
  withAttributes,
  withXml,
  withYaml,
  type Exclusion,
  type Mapping,
  type Relation,
} from './spell-relations';

const REQUESTS_A_PROJECT = 10;

const SHARED_FILES = {
  'composer.json': JSON.stringify({
    require: {
      'jms/serializer': '^3.32',
      'doctrine/annotations': '^2.0',
      'doctrine/collections': '^2.0',
      'symfony/routing': '^5.4',
      'willdurand/hateoas': '^3.10',
    },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'config/routes.yaml': `shelf: { path: /shelf }
slot: { path: '/slots/{id}', defaults: { id: 1 } }
bin: { path: '/bins/{id}.{_format}', defaults: { _format: json, id: x }, host: 'store.example.com' }`,
  'src/Links.php': `<?php namespace App;
use Hateoas\\Configuration as C;
class Links {
  public static function plain($class) { return [new C\\Relation('about', "/about/$class", null, ['n' => 'expr(1)'])]; }
  public static function rich() {
    return [
      new C\\Relation('self', new C\\Route('slot', ['id' => 4], true), ['a' => 1, 'b' => null], [], new C\\Exclusion(['Default', 'list'], '1.2')),
      new C\\Relation('owner', null, new C\\Embedded('7', 'seven', new C\\Exclusion(null, null, null, 1, 'context.getDepth() > 1'), ['name' => 'int', 'params' => []])),
    ];
  }
}`,
};

function generateExclusion(random: Random, getter: () => string): Exclusion {
  return {
    groups: random.maybe(40, () => random.some(GROUPS, 1, 3)),
    sinceVersion: random.maybe(20, () => random.pick(VERSIONS)),
    untilVersion: random.maybe(20, () => random.pick(VERSIONS)),
    maxDepth: random.maybe(40, () => random.below(3)),
    excludeIf: random.maybe(35, () =>
      random.pick([
        `expr(${getter()} === null)`,
        `${getter()} === null`,
        'expr(context.getDepth() > 1)',
        'expr(false)',
      ]),
    ),
  };
}

function generateRelation(random: Random, { properties, parent }: Model): Relation {
  const all = [...(parent?.properties ?? []), ...properties];
  const read = (name: string) => `object.get${name[0].toUpperCase()}${name.slice(1)}()`;
  const getter = () => read(random.pick(all).name);
  const scalars = all.filter(({ kind }) => /^(int|float|string|bool)$/.test(kind.native ?? ''));
  const value = () =>
    scalars.length > 0 && random.chance(25)
      ? `expr(${read(random.pick(scalars).name)})`
      : random.pick([1, 2.5, true, false, '', 'a b/ü&<', 'expr(null)', 'expr(1 + 1)', "see expr('x') there"]);
  const values = (names: string[]) =>
    Object.fromEntries(random.some(names, 1, 3).map((name) => [name, value()]));
  const property = random.pick(all);
  const route = random.maybe(35, () => ({
    name: random.pick(['shelf', 'slot', 'bin', "expr('sl' ~ 'ot')"]),
    parameters: random.maybe(70, () =>
      random.chance(20)
        ? "expr({id: 3, list: [1, {k: 'v'}]})"
        : { ...values(['q', 'page', '_fragment']), id: random.pick([1, 'k9', undefined]) ?? 'é' },
    ),
    absolute: random.maybe(40, () => random.pick([true, false, 'expr(1 > 0)'])),
  }));
  return {
    name: random.pick(['self', 'self', 'curies', 'ex:more', ...NAMES.slice(0, 2), 'owner', 'parts']),
    route,
    uri: random.maybe(route ? 0 : 65, () =>
      random.pick(['/fixed?a=1&b', '/rels/{rel}', "expr('/depth/' ~ context.getDepth())"]),
    ),
    embedded: random.maybe(50, () => ({
      content: random.chance(75)
        ? `expr(${read(property.name)})`
        : random.pick(['plain', 'expr(object)', 'expr([])', 'expr(null)', `expr([${getter()}, {k: null}])`]),
      type: random.maybe(12, () => property.kind.type),
      xmlElementName: random.maybe(25, () => random.pick(['part', "expr('dyn' ~ 1)", 'expr(null)'])),
      exclusion: random.maybe(30, () => generateExclusion(random, getter)),
    })),
    attributes: random.maybe(30, () => values(['title', 'templated', 'name', 'type'])),
    exclusion: random.maybe(35, () => generateExclusion(random, getter)),
  };
}

function generateMapping(random: Random, model: Model): Mapping {
  return {
    relations: Array.from({ length: 1 + random.below(4) }, () => generateRelation(random, model)),
    providers: random.chance(20)
      ? random.some(['App\\Links::plain', 'App\\Links::rich', 'nobody'], 1, 2)
      : [],
  };
}

/** Some classes get relations in several spellings, of which Hateoas takes one. */
function addRelations(random: Random, files: Record<string, string>, model: Model): void {
  const name = model.name.replace('App\\', '');
  const edit = (path: string, spell: typeof withXml) =>
    (files[path] = spell(files[path], generateMapping(random, model)));
  const source = `src/${name}.php`;
  const percent = model.spelling === 'yaml' || model.spelling === 'xml' ? 10 : 55;
  if (model.spelling === 'yaml') edit(`mappings/${name}.yml`, withYaml);
  if (model.spelling === 'xml') edit(`mappings/${name}.xml`, withXml);
  if (random.chance(percent)) edit(source, withAttributes);
  if (random.chance(percent + 15)) edit(source, withAnnotations);
  files[source] = files[source].replace('use JMS', 'use Hateoas\\Configuration\\Annotation as H;\nuse JMS');
}

/** A sample as the items of a page. */
function paginated(random: Random, sample: string): string {
  const type = (name: string) => `"@class": "Hateoas\\\\Representation\\\\${name}Representation"`;
  const position = random.chance(50)
    ? `${type('Paginated')}, "page": ${1 + random.below(3)}, "pages": ${1 + random.below(3)}, "pageParameterName": "p"`
    : `${type('Offset')}, "offset": ${random.below(6)}, "offsetParameterName": "p"`;
  return `{${position}, "limit": 2, "total": ${random.pick([0, 4, 5, null])}, "limitParameterName": "n", "route": "slot",
    "parameters": ${random.pick(['[]', '{"n": 9, "p": 9, "id": 5, "q": "z"}'])}, "absolute": ${random.chance(30)},
    "inline": {${type('Collection')}, "resources": [${sample}]}}`;
}

export function generateCases(seed: number): { project: Record<string, string>; requests: PreviewRequest[] } {
  const random = new Random(seed);
  const { files, models } = generateProject(random, false);
  for (const model of models) addRelations(random, files, model);
  const requests = Array.from({ length: REQUESTS_A_PROJECT }, (): PreviewRequest => {
    const request = {
      ...serializationRequest(random, models, false),
      format: random.pick(['json', 'json', 'xml', 'hal-xml']),
    };
    return request.sample && random.chance(15)
      ? { ...request, type: undefined, sample: paginated(random, request.sample) }
      : request;
  });
  return { project: { ...files, ...SHARED_FILES }, requests: requests.filter(({ sample }) => sample) };
}
