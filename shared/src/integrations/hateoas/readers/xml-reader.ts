import { attributeOf, childrenNamed, type XmlElement } from '../../../formats/xml-tree';
import { splitAtCommas } from '../../../metadata/readers/xml-values';
import { arrayNode, computedString, textOf, type ValueNode } from '../../../text/value-node';
import { expressionIn } from '../expressions';
import type { Embedded, Exclusion, Relation, RelationMapping, RelationProvider, Route } from '../model';
import { Reading } from './reading';

const NAMESPACE = 'https://github.com/willdurand/Hateoas';

/** The attributes and child elements that Hateoas reads on each of its elements. */
const XML_ELEMENTS: ReadonlyMap<string, { attributes: string[]; children: string[] }> = new Map([
  ['relation', { attributes: ['rel'], children: ['href', 'embedded', 'attribute', 'exclusion'] }],
  ['href', { attributes: ['uri', 'route', 'absolute', 'generator'], children: ['parameter'] }],
  ['embedded', { attributes: ['type', 'xml-element-name'], children: ['content', 'exclusion'] }],
  ['content', { attributes: [], children: [] }],
  ['parameter', { attributes: ['name', 'value'], children: [] }],
  ['attribute', { attributes: ['name', 'value'], children: [] }],
  [
    'exclusion',
    { attributes: ['groups', 'since-version', 'until-version', 'max-depth', 'exclude-if'], children: [] },
  ],
]);

/** Namespaces by prefix. */
type Scope = ReadonlyMap<string, string | undefined>;

function scopeIn(element: XmlElement, outer: Scope): Scope {
  const declared = element.attributes.filter(({ name }) => /^xmlns(:|$)/.test(name));
  if (declared.length === 0) return outer;
  const scope = new Map(outer);
  for (const { name, value } of declared) scope.set(name.slice('xmlns:'.length), textOf(value));
  return scope;
}

/** The name without its prefix, if it is in Hateoas's namespace. */
function localName(name: string, scope: Scope): string | undefined {
  const colon = name.indexOf(':');
  return scope.get(name.slice(0, Math.max(colon, 0))) === NAMESPACE ? name.slice(colon + 1) : undefined;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function reportOutsideNamespace(
  reading: Reading,
  { name, nameSpan }: Pick<XmlElement, 'name' | 'nameSpan'>,
): void {
  const message = `Hateoas reads "${withoutPrefix(name)}" only in its namespace. Write h:${withoutPrefix(name)}, with xmlns:h="${NAMESPACE}".`;
  reading.report('unknown-key', nameSpan, name, message);
}

/** The children in Hateoas's namespace, at any depth under their local names. What it does not read is reported. */
function ownChildren(reading: Reading, parent: XmlElement, outer: Scope, known: string[]): XmlElement[] {
  return parent.children.flatMap((child) => {
    const scope = scopeIn(child, outer);
    const name = localName(child.name, scope);
    if (name === undefined) {
      if (known.includes(withoutPrefix(child.name))) reportOutsideNamespace(reading, child);
      return [];
    }
    // JMS's reader says that these take no prefix.
    if (parent.name === 'class' && /^(?:virtual-)?property$/.test(name)) return [];
    const shape = known.includes(name) ? XML_ELEMENTS.get(name) : undefined;
    if (!shape) {
      reading.unknownKey({ start: child.nameSpan.end - name.length, end: child.nameSpan.end }, name, known);
      return [];
    }
    for (const attribute of child.attributes) {
      if (!/^xmlns$|:/.test(attribute.name) && !shape.attributes.includes(attribute.name))
        reading.unknownKey(attribute.nameSpan, attribute.name, shape.attributes);
    }
    return [{ ...child, name, children: ownChildren(reading, child, scope, shape.children) }];
  });
}

function attributeOrEmpty(element: XmlElement, name: string): ValueNode {
  return attributeOf(element, name) ?? computedString('', element.nameSpan);
}

function namedValues(parent: XmlElement, name: string): ValueNode | undefined {
  const entries = childrenNamed(parent, name).map((child) => ({
    key: attributeOrEmpty(child, 'name'),
    value: attributeOrEmpty(child, 'value'),
  }));
  return entries.length > 0 ? arrayNode({ start: parent.openTag.end, end: parent.end }, entries) : undefined;
}

function readExclusion(parent: XmlElement): Exclusion | undefined {
  const [element] = childrenNamed(parent, 'exclusion');
  if (!element) return undefined;
  const groups = attributeOf(element, 'groups');
  return {
    groups: groups && splitAtCommas(groups),
    sinceVersion: attributeOf(element, 'since-version'),
    untilVersion: attributeOf(element, 'until-version'),
    maxDepth: attributeOf(element, 'max-depth'),
    excludeIf: attributeOf(element, 'exclude-if'),
  };
}

function readRoute(href: XmlElement): Route {
  const absolute = attributeOf(href, 'absolute');
  const flag = textOf(absolute)?.toLowerCase();
  const isFlag = absolute && (flag === 'true' || flag === 'false');
  return {
    whole: { start: href.start, end: href.end },
    name: attributeOrEmpty(href, 'route'),
    parameters: namedValues(href, 'parameter'),
    absolute: isFlag
      ? { kind: 'scalar', start: absolute.start, end: absolute.end, value: flag === 'true' }
      : absolute,
    generator: attributeOf(href, 'generator'),
  };
}

function readEmbedded(element: XmlElement): Embedded {
  return {
    content: childrenNamed(element, 'content')[0]?.text ?? computedString('', element.nameSpan),
    type: attributeOf(element, 'type'),
    xmlElementName: attributeOf(element, 'xml-element-name'),
    exclusion: readExclusion(element),
  };
}

function readRelation(reading: Reading, element: XmlElement): Relation {
  const [href] = childrenNamed(element, 'href');
  const [embedded] = childrenNamed(element, 'embedded');
  const rel = attributeOrEmpty(element, 'rel');
  const uri = attributeOf(href, 'uri');
  if (uri && attributeOf(href, 'route')) {
    const message = `uri and route attributes are mutually exclusive, please set only one of them. The problematic relation rel is ${textOf(rel)}.`;
    reading.report('invalid-value', uri, 'uri', 'A link has either a "uri" or a "route", not both.', {
      thrown: { exception: 'RuntimeException', message },
    });
  }
  return {
    kind: 'relation',
    whole: reading.locate(element),
    rel,
    href: uri,
    route: href && !uri ? readRoute(href) : undefined,
    embedded: embedded && readEmbedded(embedded),
    attributes: namedValues(element, 'attribute'),
    exclusion: readExclusion(element),
  };
}

function readProviders(reading: Reading, element: XmlElement, scope: Scope): RelationProvider[] {
  const list = element.attributes.find(
    ({ name }) => name.includes(':') && localName(name, scope) === 'providers',
  );
  const outside = element.attributes.find(({ name }) => withoutPrefix(name) === 'providers');
  if (outside && !list) reportOutsideNamespace(reading, outside);
  return (list ? splitAtCommas(list.value).entries : []).flatMap(({ value }) => {
    if (!expressionIn(value)) return [{ kind: 'provider', whole: reading.locate(value), name: value }];
    // The driver takes off the `expr(`, and no kind of provider recognizes the rest.
    const message = 'In XML, Hateoas ignores a provider that is an expression.';
    reading.report('invalid-value', value, textOf(value) ?? '', message);
    return [];
  });
}

export function readXmlRelations(path: string, root: XmlElement | undefined): RelationMapping[] {
  if (!root) return [];
  const outer = scopeIn(root, new Map());
  return childrenNamed(root, 'class').flatMap((element) => {
    const name = attributeOf(element, 'name');
    if (!name) return [];
    const reading = new Reading(path);
    const scope = scopeIn(element, outer);
    const entries = [
      ...readProviders(reading, element, scope),
      ...ownChildren(reading, element, scope, ['relation']).map((child) => readRelation(reading, child)),
    ];
    const { faults } = reading;
    return [
      { spelling: 'xml', className: name.string.text, nameLocation: reading.locate(name), entries, faults },
    ];
  });
}
