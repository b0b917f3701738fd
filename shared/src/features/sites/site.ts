import type { Option, OptionId, ValueShape } from '../../metadata/catalogue/option';
import type { MappedString } from '../../text/mapped-string';
import { entriesOf, type ValueNode } from '../../text/value-node';

/** What a string in a mapping stands for, which decides how it is completed, explained and followed. */
export type Role =
  | 'type'
  | 'expression'
  | 'group'
  | 'version'
  | 'choice'
  | 'boolean'
  | 'class'
  | 'subclass'
  /** `Class::NAME`. */
  | 'constant'
  /** The class or the property that an entry of a mapping file is about. */
  | 'mapped-class'
  | 'mapped-property'
  | 'ordered-property'
  | 'getter'
  | 'setter'
  | 'callback'
  | 'virtual-method';

export interface Meaning {
  readonly role: Role;
  readonly choices?: readonly string[];
}

/** The class and the property whose mapping something is written in. */
export interface Owner {
  readonly className?: string;
  readonly member?: string;
}

/** One string with a meaning. It looks the same in all four spellings, so each feature is written once. */
export interface Site extends Meaning, Owner {
  readonly path: string;
  readonly string: MappedString;
}

const roleByOption: Partial<Record<OptionId, Role>> = {
  getter: 'getter',
  setter: 'setter',
  discriminatorMap: 'subclass',
};

const roleByShape: Partial<Record<ValueShape, Role>> = {
  type: 'type',
  expression: 'expression',
  groups: 'group',
  version: 'version',
  choice: 'choice',
  boolean: 'boolean',
  classMap: 'class',
  properties: 'ordered-property',
  method: 'callback',
};

/** The meaning of an option's value, or of each of its items. Free text has none. */
export function meaningOf({ id, shape, choices }: Option): Meaning | undefined {
  const role = roleByOption[id] ?? roleByShape[shape];
  return role && { role, choices };
}

export function stringsIn(node: ValueNode | undefined): MappedString[] {
  return node?.kind === 'string' ? [node.string] : entriesOf(node).flatMap((entry) => stringsIn(entry.value));
}
