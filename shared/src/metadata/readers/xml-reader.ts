import { attributeOf, childrenNamed, type XmlDocument, type XmlElement } from '../../formats/xml-tree';
import { sourceSpan } from '../../text/mapped-string';
import { locate } from '../../text/span';
import { textOf } from '../../text/value-node';
import type { JmsVersion } from '../catalogue/index';
import { keyTrees, type KeyNode } from '../catalogue/key-tree';
import type { ClassMapping, FileMappings, MemberMapping } from '../declaration';
import { invalidMetadata } from '../exceptions';
import { FileReading } from './file-reading';
import { readCollectionElements } from './xml-collections';
import { decodeXmlValue } from './xml-values';

const OWN_NAME_WITH_PREFIX = /^(?!(?:xmlns|xml|xsi):)[^:]+:(.+)$/;

/** Names in another namespace, such as Hateoas's `h:relation`, are not JMS's to judge. */
function isForeign(name: string): boolean {
  return name.includes(':') || name === 'xmlns';
}

function keysOf(node: KeyNode, kind: 'attribute' | 'element'): string[] {
  const keys = [...node.children.keys()].filter((key) => key.startsWith('@') === (kind === 'attribute'));
  return keys.map((key) => key.replace('@', ''));
}

/** Reads an element's options. `handled` are the attributes and children that the caller reads itself. */
function readOptions(
  reading: FileReading,
  element: XmlElement,
  node: KeyNode,
  handled: readonly string[],
): void {
  const reportUnknown = (
    kind: 'attribute' | 'element',
    { name, nameSpan }: Pick<XmlElement, 'name' | 'nameSpan'>,
  ): void => {
    const own = handled.filter((key) => key.startsWith('@') === (kind === 'attribute'));
    const candidates = [...new Set([...keysOf(node, kind), ...own.map((key) => key.replace('@', ''))])];
    const message = `JMS does not read the ${kind} "${name}" on <${element.name}>.`;
    reading.report('unknown-key', nameSpan, name, message, { candidates });
  };
  for (const { name, nameSpan } of [...element.attributes, ...element.children]) {
    const [, own] = OWN_NAME_WITH_PREFIX.exec(name) ?? [];
    const isKey =
      own !== undefined && [own, `@${own}`].some((key) => node.children.has(key) || handled.includes(key));
    // Beside JMS's own attribute, it is another tool's.
    if (isKey && !element.attributes.some((attribute) => attribute.name === own))
      reading.report(
        'unknown-key',
        nameSpan,
        name,
        `JMS reads "${own}" only without a namespace. Remove the prefix.`,
      );
  }
  for (const attribute of element.attributes) {
    if (isForeign(attribute.name) || handled.includes(`@${attribute.name}`)) continue;
    const option = node.children.get(`@${attribute.name}`)?.option;
    if (!option) reportUnknown('attribute', attribute);
    else
      reading.declare(option.id, decodeXmlValue(reading, option, attribute), attribute.nameSpan, attribute);
  }
  for (const child of element.children) {
    if (isForeign(child.name) || handled.includes(child.name)) continue;
    const section = node.children.get(child.name);
    if (!section?.option) reportUnknown('element', child);
    else if (reading.accepts(section.option, child.nameSpan, child.name)) {
      reading.declare(
        section.option.id,
        { kind: 'scalar', value: true, ...child.nameSpan },
        child.nameSpan,
        child,
      );
      readOptions(reading, child, section, readCollectionElements(reading, child));
    }
  }
}

function readMember(owner: FileReading, path: string, element: XmlElement): MemberMapping[] {
  const isVirtual = element.name === 'virtual-property';
  const kind = !isVirtual ? 'property' : attributeOf(element, 'expression') ? 'expression' : 'virtual';
  const nameAttribute = kind === 'virtual' ? 'method' : 'name';
  const name = attributeOf(element, nameAttribute);
  if (!name && kind !== 'expression') {
    const thrown = isVirtual
      ? invalidMetadata('The method attribute must be set for all virtual-property elements.')
      : undefined;
    const message = `<${element.name}> needs the attribute "${nameAttribute}".`;
    owner.report('missing-argument', element.nameSpan, element.name, message, {
      candidates: [nameAttribute],
      thrown,
    });
    return [];
  }
  const target = isVirtual ? 'virtual' : 'property';
  const reading = owner.ofMember(target, textOf(name) ?? '');
  const handled = [
    `@${nameAttribute}`,
    ...(isVirtual ? ['@method'] : []),
    ...readCollectionElements(reading, element),
  ];
  readOptions(reading, element, keyTrees.xml[target], handled);
  const nameLocation = locate(path, name ? sourceSpan(name.string) : element.nameSpan);
  return [
    {
      kind,
      name: textOf(name) ?? '',
      nameLocation,
      whole: locate(path, element),
      declarations: reading.declarations,
    },
  ];
}

function readClass(path: string, version: JmsVersion, root: XmlElement, element: XmlElement): ClassMapping {
  const reading = new FileReading({ path, spelling: 'xml', version }, 'class');
  const memberElements = ['property', 'virtual-property'];
  readOptions(reading, element, keyTrees.xml.class, [
    '@name',
    ...memberElements,
    ...readCollectionElements(reading, element),
  ]);
  const members = element.children
    .filter((child) => memberElements.includes(child.name))
    .flatMap((child) => readMember(reading, path, child));
  const name = attributeOf(element, 'name');
  return {
    source: 'xml',
    className: textOf(name) ?? '',
    nameLocation: locate(path, name ? sourceSpan(name.string) : element.nameSpan),
    whole: locate(path, element),
    declarations: reading.declarations,
    members,
    faults: reading.faults,
    invisible: Boolean(textOf(attributeOf(element, 'xmlns') ?? attributeOf(root, 'xmlns'))),
  };
}

export function readXmlMappings(
  path: string,
  { root, faults }: XmlDocument,
  version: JmsVersion,
): FileMappings {
  const reading = new FileReading({ path, spelling: 'xml', version }, 'class');
  for (const { span, message } of faults.slice(0, 1)) {
    reading.report('syntax', span, '', message, {
      thrown: invalidMetadata('Invalid XML content for metadata'),
    });
  }
  const classes = root
    ? childrenNamed(root, 'class').map((element) => readClass(path, version, root, element))
    : [];
  return { classes, faults: reading.faults };
}
