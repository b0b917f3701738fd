import { attributeOf, childrenNamed, type XmlElement } from '../../formats/xml-tree';
import { withConstants } from '../../metadata/readers/yaml-constants';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { numericValue } from '../../runtime/coercion';
import { locate } from '../../text/span';
import {
  arrayNode,
  computedString,
  entriesOf,
  itemsOf,
  keyOf,
  textOf,
  valueAt,
  type ValueNode,
} from '../../text/value-node';
import {
  constraintName,
  optionsIn,
  type ClassConstraints,
  type ConstrainedMember,
  type Constraint,
} from './constraint';

/** Where Symfony's framework looks for an application's and a bundle's validation files. */
const VALIDATION_FILE = /\/config\/(validat(or|ion)\/.*|validation)\.(xml|ya?ml)$/;

function getterMember(info: ClassInfo, property: string, constraints: Constraint[]): ConstrainedMember {
  const names = ['get', 'is', 'has'].map((prefix) => prefix + property);
  return {
    property,
    getter: names.find((name) => info.findMethod(name).status === 'found') ?? names[0],
    constraints,
  };
}

function yamlConstraints(path: string, list: ValueNode | undefined): Constraint[] {
  return itemsOf(list).flatMap((item) => {
    const [entry] = entriesOf(item);
    const name = entry ? keyOf(entry) : textOf(item);
    const options = optionsIn(entry?.value);
    const nested =
      name === 'All' ? yamlConstraints(path, options.get('constraints') ?? options.get('value')) : [];
    return name ? [{ name: constraintName(name), options, nested, location: locate(path, item) }] : [];
  });
}

function groupSequence(path: string, node: ValueNode | undefined): Constraint[] {
  return node
    ? [
        {
          name: 'GroupSequence',
          options: new Map([['value', node]]),
          nested: [],
          location: locate(path, node),
        },
      ]
    : [];
}

function fromYaml(project: Project, path: string, info: ClassInfo): ClassConstraints[] {
  const written = valueAt(project.files.yaml(path)?.root, info.name);
  if (!written) return [];
  const entry = withConstants(project, written);
  const section = (key: string): [string, Constraint[]][] =>
    entriesOf(valueAt(entry, key)).map((member) => [
      keyOf(member) ?? '',
      yamlConstraints(path, member.value),
    ]);
  const members = [
    ...section('properties').map(([property, constraints]) => ({ property, constraints })),
    ...section('getters').map(([property, constraints]) => getterMember(info, property, constraints)),
  ];
  return [
    {
      onClass: [
        ...groupSequence(path, valueAt(entry, 'group_sequence')),
        ...yamlConstraints(path, valueAt(entry, 'constraints')),
      ],
      members,
    },
  ];
}

function scalarSpelledBy(text: string): bigint | number | boolean | null | undefined {
  const word = text.toLowerCase();
  if (word === 'null') return null;
  return word === 'true' || word === 'false' ? word === 'true' : numericValue(text);
}

/** Symfony reads an option's text as the number, boolean or null that it spells, but not a list's items. */
function xmlValue(element: XmlElement): ValueNode {
  const items = childrenNamed(element, 'value').map((item) => ({
    key: attributeOf(item, 'key'),
    value: xmlValue(item),
  }));
  if (items.length > 0) return arrayNode(element, items);
  const text = element.text.string.text.trim();
  const value = element.name === 'option' ? scalarSpelledBy(text) : undefined;
  return value === undefined
    ? computedString(text, element)
    : { kind: 'scalar', start: element.start, end: element.end, value };
}

function xmlConstraints(path: string, parent: XmlElement): Constraint[] {
  return childrenNamed(parent, 'constraint').map((element) => {
    const named = childrenNamed(element, 'option');
    const options = new Map(
      named.map((option) => [textOf(attributeOf(option, 'name')) ?? '', xmlValue(option)]),
    );
    const bare = xmlValue(element);
    if (textOf(bare) !== '') options.set('value', bare);
    const nested = [element, ...named].flatMap((holder) => xmlConstraints(path, holder));
    return {
      name: constraintName(textOf(attributeOf(element, 'name')) ?? ''),
      options,
      nested,
      location: locate(path, element),
    };
  });
}

function fromXml(project: Project, path: string, info: ClassInfo): ClassConstraints[] {
  const entries = childrenNamed(project.files.xml(path)?.root, 'class').filter(
    (entry) => textOf(attributeOf(entry, 'name')) === info.name,
  );
  return entries.map((entry) => {
    const section = (name: string, attribute: string): [string, Constraint[]][] =>
      childrenNamed(entry, name).map((member) => [
        textOf(attributeOf(member, attribute)) ?? '',
        xmlConstraints(path, member),
      ]);
    const members = [
      ...section('property', 'name').map(([property, constraints]) => ({ property, constraints })),
      ...section('getter', 'property').map(([property, constraints]) =>
        getterMember(info, property, constraints),
      ),
    ];
    const sequences = childrenNamed(entry, 'group-sequence').flatMap((element) =>
      groupSequence(path, xmlValue(element)),
    );
    return { onClass: [...sequences, ...xmlConstraints(path, entry)], members };
  });
}

/** The constraints that the project's XML and YAML validation files give a class. */
export function fileConstraints(project: Project, info: ClassInfo): ClassConstraints[] {
  const paths = project
    .ownFiles()
    .filter((path) => VALIDATION_FILE.test(path) && project.files.text(path)?.includes(info.name));
  return [
    ...paths.filter((path) => path.endsWith('.xml')).flatMap((path) => fromXml(project, path, info)),
    ...paths.filter((path) => !path.endsWith('.xml')).flatMap((path) => fromYaml(project, path, info)),
  ];
}
