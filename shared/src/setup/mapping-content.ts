import { attributeOf, childrenNamed, type XmlElement } from '../formats/xml-tree';
import { derivedByKey } from '../incremental/derived';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';
import type { Span } from '../text/span';
import { type Entry, entriesOf, keyOf, textOf, valueAt, type ValueNode } from '../text/value-node';

const CLASS_NAME = /^\\?[A-Za-z_\x80-\uffff][\w\\\x80-\uffff]*$/;
const MAY_BE_YAML_MAPPING =
  /^["']?[\w\x80-\uffff]*\\[\w\\\x80-\uffff]+["']?[ \t]*:|exclusion_policy|serialized_name|xml_root_name/m;

/** Keys that no other library's mapping has. Doctrine, the validator and Symfony's serializer also key files by class. */
const CLASS_KEY =
  /^(exclusion_policy|xml_\w+|virtual_properties|(custom_)?accessor_order|access_type|callback_methods|handler_callbacks|relations|relation_providers|discriminator|exclude(_if)?)$/;
const PROPERTY_KEY =
  /^(expose(_if)?|exclude(_if)?|serialized_name|type|groups|xml_\w+|accessor|access_type|(since|until)_version|max_depth|inline|read_only|skip_when_empty)$/;

export interface NamedClass {
  readonly name: string;
  readonly span: Span;
}

function hasKey(node: ValueNode | undefined, pattern: RegExp): boolean {
  return entriesOf(node).some((entry) => pattern.test(keyOf(entry) ?? ''));
}

function isYamlMapping(entry: Entry): boolean {
  const name = keyOf(entry) ?? '';
  if (
    !CLASS_NAME.test(name) ||
    !/^[A-Z]|\\/.test(name) ||
    hasKey(entry.value, /^(type|fields|attributes|arguments|class)$/)
  )
    return false;
  return (
    hasKey(entry.value, CLASS_KEY) ||
    entriesOf(valueAt(entry.value, 'properties')).some(({ value }) => hasKey(value, PROPERTY_KEY))
  );
}

function isXmlMapping(root: XmlElement | undefined): boolean {
  if (root?.name !== 'serializer' || textOf(attributeOf(root, 'xmlns'))?.includes('symfony.com'))
    return false;
  const classes = childrenNamed(root, 'class');
  return classes.length > 0 && classes.every((element) => childrenNamed(element, 'attribute').length === 0);
}

/** Whether a YAML or XML file is a JMS mapping by what it says, wherever it is. */
export const looksLikeMapping = derivedByKey(({ files }: Project, path): boolean => {
  if (path.endsWith('.xml'))
    return (files.text(path) ?? '').includes('<serializer') && isXmlMapping(files.xml(path)?.root);
  return (
    /\.ya?ml$/.test(path) &&
    MAY_BE_YAML_MAPPING.test(files.text(path) ?? '') &&
    entriesOf(files.yaml(path)?.root).some(isYamlMapping)
  );
});

/** The classes that a mapping file describes, as it spells them. */
export function namedClasses({ files }: Project, path: string): NamedClass[] {
  const names = path.endsWith('.xml')
    ? childrenNamed(files.xml(path)?.root, 'class').map((element) => attributeOf(element, 'name'))
    : entriesOf(files.yaml(path)?.root).map((entry) => entry.key);
  return names.flatMap((node) =>
    node?.kind === 'string' && CLASS_NAME.test(node.string.text)
      ? [{ name: node.string.text, span: node }]
      : [],
  );
}

/** Without their places, so that typing in the file does not disturb what depends on them. */
export const classNamesIn = stableList((project: Project, path) =>
  namedClasses(project, path).map(({ name }) => name),
);

export const ownDataFiles = stableList((project: Project) =>
  project.ownFiles().filter((path) => !path.endsWith('.php')),
);
