import { keyTrees, type KeyNode } from '../../metadata/catalogue/key-tree';
import type { ReadingFault } from '../../metadata/declaration';
import type { MetadataFaultKind } from '../../metadata/model';
import { nearestName } from '../advice/wording';
import type { MappedClass } from '../subjects/mapped-classes';
import type { OwnedFault } from '../subjects/reading-faults';

/** Names from the other spellings and from other libraries, by the name that the key has in YAML. */
const OTHER_NAMES = new Map([
  ['include', 'expose'],
  ['ignore', 'exclude'],
  ['since', 'since_version'],
  ['until', 'until_version'],
  ['entry', 'entry_name'],
  ['key_attribute', 'key_attribute_name'],
  ['field', 'field_name'],
  ['xml_root', 'xml_root_name'],
  ['expression', 'exp'],
  ['exp', 'expression'],
  ['getter', 'accessor_getter'],
  ['setter', 'accessor_setter'],
]);

/** The keys without which JMS throws. */
const REQUIRED_KEYS = new Map<string | undefined, MetadataFaultKind>([
  ['field_name', 'discriminator-incomplete'],
  ['map', 'discriminator-incomplete'],
  ['discriminator-field-name', 'discriminator-incomplete'],
  ['exp', 'missing-virtual-method'],
]);

export function meantKey(word: string, candidates: readonly string[]): string | undefined {
  const other = OTHER_NAMES.get(word.replaceAll('-', '_'));
  return candidates.find((name) => name.replaceAll('-', '_') === other) ?? nearestName(word, candidates);
}

/** The exception that follows from a misspelt key. The key is then the one mistake. */
export function faultFrom(
  fault: ReadingFault,
  owner: MappedClass | undefined,
): MetadataFaultKind | undefined {
  if (fault.kind !== 'unknown-key') return undefined;
  const kind = REQUIRED_KEYS.get(meantKey(fault.word, fault.candidates));
  const isAboutMember = ({ start }: { start: number }): boolean =>
    fault.member === undefined ||
    owner?.mapping.members.find(({ name }) => name === fault.member)?.nameLocation.start === start;
  const isThrown = owner?.metadata?.faults.some(
    (thrown) => thrown.kind === kind && isAboutMember(thrown.location),
  );
  return isThrown ? kind : undefined;
}

/** A sentence on where a key belongs that JMS reads in another place. */
export function placeAdvice({ word, spelling, target, owner, candidates }: OwnedFault): string | undefined {
  if (spelling !== 'yaml' && spelling !== 'xml') return undefined;
  const trees = keyTrees[spelling];
  if (spelling === 'xml' && trees[target].children.has(`@${word}`) && !candidates.includes(word))
    return `It is an attribute of <${{ class: 'class', property: 'property', virtual: 'virtual-property' }[target]}>.`;
  const holds = ({ children }: KeyNode): boolean => children.has(word) || children.has(`@${word}`);
  const section = [...trees[target].children].find(([, node]) => holds(node))?.[0];
  if (section !== undefined) return `It belongs in "${section}".`;
  if (target !== 'class') return holds(trees.class) ? 'It belongs to the class.' : undefined;
  if (holds(trees.property)) return 'It belongs to a property.';
  const isProperty = spelling === 'yaml' && owner?.class?.findProperty(word).status === 'found';
  return isProperty ? 'It belongs in "properties".' : undefined;
}
