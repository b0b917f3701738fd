import { typeError } from '../../../metadata/exceptions';
import { entriesOf, keyOf, valueAt, type ValueNode } from '../../../text/value-node';
import type { Embedded, Exclusion, Relation, RelationMapping, RelationProvider, Route } from '../model';
import { GROUPS, PROVIDER_NAME, Reading, receiver, REL, TYPE, unlessNull } from './reading';

const DRIVER = 'Metadata\\Driver\\YamlDriver';
const EXCLUSION = receiver(`${DRIVER}::parseExclusion`, 'exclusion', 'array');
const ATTRIBUTES = receiver(`${DRIVER}::checkExpressionArray`, 'data', 'array');

/** The keys that Hateoas reads in each section. */
/** What Hateoas adds to a class's entry in a JMS mapping. */
export const HATEOAS_KEYS = ['relations', 'relation_providers'];

const YAML_KEYS = {
  relation: ['rel', 'href', 'embedded', 'attributes', 'exclusion'],
  href: ['route', 'parameters', 'absolute', 'generator'],
  embedded: ['content', 'type', 'xmlElementName', 'exclusion'],
  exclusion: ['groups', 'since_version', 'until_version', 'max_depth', 'exclude_if'],
};

/** The values under the known keys, in their order. Other keys are reported. */
function fields(reading: Reading, node: ValueNode, known: readonly string[]): (ValueNode | undefined)[] {
  for (const entry of entriesOf(node)) {
    const key = keyOf(entry);
    if (entry.key && key !== undefined && !known.includes(key)) reading.unknownKey(entry.key, key, known);
  }
  return known.map((key) => unlessNull(valueAt(node, key)));
}

function readExclusion(reading: Reading, written: ValueNode | undefined): Exclusion | undefined {
  const node = reading.expect(written, 'exclusion', EXCLUSION);
  if (node?.kind !== 'array') return node && { excludeIf: node };
  const [groups, sinceVersion, untilVersion, maxDepth, excludeIf] = fields(
    reading,
    node,
    YAML_KEYS.exclusion,
  );
  return {
    groups: reading.expect(groups, 'groups', GROUPS),
    sinceVersion,
    untilVersion,
    maxDepth,
    excludeIf,
  };
}

function readRoute(reading: Reading, href: ValueNode | undefined): Route | undefined {
  if (href?.kind !== 'array') return undefined;
  const [name, parameters, absolute, generator] = fields(reading, href, YAML_KEYS.href);
  return name && { whole: { start: href.start, end: href.end }, name, parameters, absolute, generator };
}

function readEmbedded(reading: Reading, node: ValueNode | undefined): Embedded | undefined {
  if (node?.kind !== 'array') return node && { content: node };
  const [content, type, xmlElementName, exclusion] = fields(reading, node, YAML_KEYS.embedded);
  return {
    content,
    type: reading.expect(type, 'type', TYPE),
    xmlElementName,
    exclusion: readExclusion(reading, exclusion),
  };
}

function readRelation(reading: Reading, node: ValueNode): Relation[] {
  if (node.kind === 'unknown') return [{ kind: 'relation', whole: reading.locate(node), rel: node }];
  if (node.kind === 'string') {
    const thrown = typeError('Cannot access offset of type string on string');
    reading.report(
      'invalid-value',
      node,
      node.string.text,
      '"relations" is a list of entries with a "rel" each.',
      { thrown },
    );
    return [];
  }
  const [rel, href, embedded, attributes, exclusion] = fields(reading, node, YAML_KEYS.relation);
  if (!rel) reading.missing(entriesOf(node)[0]?.key ?? node, 'A relation', 'rel', REL);
  const route = readRoute(reading, href);
  return [
    {
      kind: 'relation',
      whole: reading.locate(node),
      rel: reading.expect(rel, 'rel', REL),
      href: route ? undefined : href,
      route,
      embedded: readEmbedded(reading, embedded),
      attributes: reading.expect(attributes, 'attributes', ATTRIBUTES),
      exclusion: readExclusion(reading, exclusion),
    },
  ];
}

function readProvider(reading: Reading, node: ValueNode): RelationProvider[] {
  const name = reading.expect(node, 'relation_providers', PROVIDER_NAME);
  return name ? [{ kind: 'provider', whole: reading.locate(node), name }] : [];
}

export function readYamlRelations(path: string, root: ValueNode | undefined): RelationMapping[] {
  return entriesOf(root).flatMap((entry) => {
    const className = keyOf(entry);
    if (!entry.key || className === undefined) return [];
    const reading = new Reading(path);
    const listed = (key: string): ValueNode[] =>
      entriesOf(valueAt(entry.value, key)).map(({ value }) => value);
    const entries = [
      ...listed('relations').flatMap((node) => readRelation(reading, node)),
      ...listed('relation_providers').flatMap((node) => readProvider(reading, node)),
    ];
    const { faults } = reading;
    return [{ spelling: 'yaml', className, nameLocation: reading.locate(entry.key), entries, faults }];
  });
}
