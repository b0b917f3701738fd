import type { YamlDocument } from '../../formats/yaml-tree';
import { locate, type Span } from '../../text/span';
import { isNull, entriesOf, keyOf, type Entry, type ValueNode } from '../../text/value-node';
import type { JmsVersion } from '../catalogue/index';
import { keyTrees, type KeyNode } from '../catalogue/key-tree';
import type { ClassMapping, FileMappings, MemberMapping, Thrown } from '../declaration';
import { asText } from '../declared-values';
import { FileReading } from './file-reading';
import { declareYamlValue } from './yaml-values';

const MEMBER_SECTIONS = new Map<string, 'property' | 'virtual'>([
  ['properties', 'property'],
  ['virtual_properties', 'virtual'],
]);

const METHODS_IN_A_LIST: Thrown = {
  exception: 'TypeError',
  message: 'ReflectionClass::hasMethod(): Argument #1 ($name) must be of type string, int given',
};

interface Keyed {
  readonly name: string;
  readonly key: Span;
  readonly value: ValueNode;
  readonly whole: Span;
}

function keyed(entry: Entry): Keyed | undefined {
  const { key, value } = entry;
  const name = keyOf(entry);
  if (!key || name === undefined) return undefined;
  // An alias's value is written elsewhere, before its key.
  return { name, key, value, whole: { start: key.start, end: Math.max(key.end, value.end) } };
}

function keyedEntries(reading: FileReading, { name, value }: Pick<Keyed, 'name' | 'value'>): Keyed[] {
  const entries = entriesOf(value).flatMap((entry) => keyed(entry) ?? []);
  const isEmpty =
    isNull(value) || value.kind === 'unknown' || (value.kind === 'array' && !value.entries.length);
  if (entries.length === 0 && !isEmpty) {
    const listsMethods = name === 'virtual_properties' && value.kind === 'array';
    const message = listsMethods
      ? 'Each virtual property must be a key, as in "getTotal: ~".'
      : `JMS expects keys below "${name}", so it ignores this value.`;
    const thrown = listsMethods ? METHODS_IN_A_LIST : undefined;
    reading.report('invalid-value', value, asText(value) ?? name, message, { thrown });
  }
  return entries;
}

function readOption(reading: FileReading, entry: Keyed, parent: KeyNode): void {
  const node = parent.children.get(entry.name);
  if (!node) {
    const sections = parent === keyTrees.yaml.class ? MEMBER_SECTIONS.keys() : [];
    const candidates = [...parent.children.keys(), ...sections];
    reading.report('unknown-key', entry.key, entry.name, `JMS does not read the key "${entry.name}" here.`, {
      candidates,
    });
    return;
  }
  if (node.option) {
    if (!reading.accepts(node.option, entry.key, entry.name)) return;
    declareYamlValue(reading, node.option, entry);
  }
  // `xml_list: true` is enough to turn a section on.
  if (node.children.size === 0 || (node.option && entry.value.kind === 'scalar')) return;
  for (const child of keyedEntries(reading, entry)) readOption(reading, child, node);
}

function readMember(
  owner: FileReading,
  path: string,
  target: 'property' | 'virtual',
  entry: Keyed,
): MemberMapping {
  const reading = owner.ofMember(target, entry.name);
  const settings = keyedEntries(reading, entry);
  for (const setting of settings) readOption(reading, setting, keyTrees.yaml[target]);
  const { declarations } = reading;
  const hasExpression = declarations.some(({ option, value }) => option === 'expression' && !isNull(value));
  return {
    kind: hasExpression ? 'expression' : target,
    name: entry.name,
    nameLocation: locate(path, entry.key),
    whole: locate(path, entry.whole),
    declarations,
    blank: isNull(entry.value) || (entry.value.kind === 'array' && entry.value.entries.length === 0),
  };
}

function readClass(path: string, version: JmsVersion, entry: Keyed): ClassMapping {
  const reading = new FileReading({ path, spelling: 'yaml', version }, 'class');
  const members: MemberMapping[] = [];
  for (const setting of keyedEntries(reading, entry)) {
    const target = MEMBER_SECTIONS.get(setting.name);
    if (!target) readOption(reading, setting, keyTrees.yaml.class);
    else
      for (const member of keyedEntries(reading, setting))
        members.push(readMember(reading, path, target, member));
  }
  return {
    source: 'yaml',
    className: entry.name,
    nameLocation: locate(path, entry.key),
    whole: locate(path, entry.whole),
    declarations: reading.declarations,
    members,
    faults: reading.faults,
    invisible: isNull(entry.value),
  };
}

export function readYamlMappings(path: string, document: YamlDocument, version: JmsVersion): FileMappings {
  const reading = new FileReading({ path, spelling: 'yaml', version }, 'class');
  for (const { span, message } of document.faults.slice(0, 1)) {
    const thrown = { exception: 'Symfony\\Component\\Yaml\\Exception\\ParseException', message };
    reading.report('syntax', span, '', message, { thrown });
  }
  const entries = entriesOf(document.root).flatMap((entry) => keyed(entry) ?? []);
  return { classes: entries.map((entry) => readClass(path, version, entry)), faults: reading.faults };
}
