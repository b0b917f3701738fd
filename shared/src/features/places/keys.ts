import { keyTrees, type KeyNode } from '../../metadata/catalogue/key-tree';
import type { Option } from '../../metadata/catalogue/option';
import { meaningOf, type Meaning, type Role } from '../sites/site';

/** A YAML key, an XML element or, under a name with a leading `@`, an XML attribute. */
export interface Key {
  readonly help: string;
  readonly option?: Option;
  /** The meaning of its value or text. */
  readonly value?: Meaning;
  readonly children?: ReadonlyMap<string, Key>;
  /** What lies below keys that the user names, such as properties, and what those names stand for. */
  readonly named?: { readonly role?: Role; readonly key: Key };
  /** An XML element that may occur more than once. */
  readonly repeats?: boolean;
  /** The attribute that an XML element cannot do without. */
  readonly needs?: string;
  /** An XML element whose text is free. */
  readonly holdsText?: boolean;
}

/** The step of a path that leads to an item of a YAML list. */
export const ITEM = '-';

export function keyAt(root: Key | undefined, path: readonly string[]): Key | undefined {
  return path.reduce((key, step) => key?.children?.get(step) ?? key?.named?.key, root);
}

export function withChildren(key: Key, children: Record<string, Key>): Key {
  return { ...key, children: new Map([...(key.children ?? []), ...Object.entries(children)]) };
}

const groupingHelp = new Map([
  ['accessor', 'The methods that read and write the property.'],
  ['callback_methods', 'Methods that are called before or after the object is converted.'],
  ['xml_element', 'How the element is written in XML.'],
]);

export function catalogueKey(node: KeyNode, spelling: keyof typeof keyTrees, name = ''): Key {
  const { option } = node;
  const help = option?.help ?? groupingHelp.get(name) ?? '';
  const value = option && meaningOf(option);
  if (spelling === 'yaml' && value) {
    const item = { help, value };
    if (option.shape === 'classMap') return { help, option, named: { key: item } };
    if (['group', 'ordered-property', 'callback'].includes(value.role)) {
      return withChildren({ help, option }, { [ITEM]: item });
    }
  }
  const children = [...node.children].map(
    ([key, child]) => [key, catalogueKey(child, spelling, key)] as const,
  );
  return { help, option, value, children: new Map(children) };
}

export const PROPERTY_HELP = 'The options of a property that the class itself declares.';
export const VIRTUAL_HELP = 'A field whose value comes from a method or an expression.';

const yamlKey = (node: KeyNode): Key => catalogueKey(node, 'yaml');

const yamlClassKey = withChildren(yamlKey(keyTrees.yaml.class), {
  properties: {
    help: PROPERTY_HELP,
    named: { role: 'mapped-property', key: yamlKey(keyTrees.yaml.property) },
  },
  virtual_properties: {
    help: VIRTUAL_HELP,
    named: { role: 'virtual-method', key: yamlKey(keyTrees.yaml.virtual) },
  },
});

/** The keys of a YAML mapping, with those that other libraries add to a class. */
export function yamlKeys(added: readonly Readonly<Record<string, Key>>[]): Key {
  return { help: '', named: { role: 'mapped-class', key: added.reduce<Key>(withChildren, yamlClassKey) } };
}

/** Whether it stands for further keys, rather than for a value or a list of values. */
export function isSection(key: Key): boolean {
  const item = key.children?.get(ITEM);
  return item ? isSection(item) : !!key.named || (!!key.children?.size && !key.value);
}
