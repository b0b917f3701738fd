import { declarationOf, type MemberMapping } from '../../metadata/declaration';
import { asBoolean, asText } from '../../metadata/declared-values';
import type { PropertyMetadata } from '../../metadata/model';
import type { TypeHint } from '../../php/ast';
import { found } from '../../php/class-info';

import { flatMapped } from '../../text/lists';
import { type MappedClass, mappedClasses } from './mapped-classes';
import { perCheck } from './per-check';

export interface MappedMember {
  readonly owner: MappedClass;
  readonly member: MemberMapping;
  /** Set when the mapping is loaded and keeps the member. */
  readonly property: PropertyMetadata | undefined;
  /** False when JMS leaves it out, so that its options do no harm. */
  readonly serialized: boolean;
  /** Whether deserializing would write to it. */
  readonly writable: boolean;
}

/** The members that are mapped in a file. */
export const mappedMembers = perCheck((file) =>
  flatMapped(mappedClasses(file), membersOf).filter(({ member }) => member.nameLocation.path === file.path),
);

function membersOf(owner: MappedClass): MappedMember[] {
  const properties = new Map<MemberMapping | undefined, PropertyMetadata>();
  for (const property of owner.metadata?.properties ?? []) properties.set(property.mapping, property);
  return owner.mapping.members.map((member) => {
    const property = properties.get(member);
    const isSet = (option: 'exclude' | 'readOnly'): boolean =>
      asBoolean(declarationOf(member, option)?.value);
    const serialized = owner.metadata
      ? property !== undefined
      : member.kind !== 'method' && !isSet('exclude');
    const writable = serialized && member.kind === 'property' && !(property?.readOnly ?? isSet('readOnly'));
    return { owner, member, property, serialized, writable };
  });
}

/** PHP's declared type of the value that JMS gets when it serializes a member. */
export function typeOfValueRead({ owner, member, property }: MappedMember): TypeHint | undefined {
  if (member.kind === 'expression') return undefined;
  const getter =
    member.kind === 'property'
      ? (property?.getter ?? asText(declarationOf(member, 'getter')?.value))
      : member.name;
  if (getter) return owner.class && found(owner.class.findMethod(getter))?.summary.returnType;
  return owner.class && found(owner.class.findProperty(member.name))?.summary.type;
}

/** PHP's declared type of the property or setter parameter that JMS writes to when it deserializes. */
export function typeOfValueWritten({
  owner,
  member,
  property,
  writable,
}: MappedMember): TypeHint | undefined {
  if (!writable || !owner.class) return undefined;
  const setter = property?.setter ?? asText(declarationOf(member, 'setter')?.value);
  if (setter) return found(owner.class.findMethod(setter))?.summary.parameters[0]?.type;
  return found(owner.class.findProperty(member.name))?.summary.type;
}

/** How messages name a member. */
export function labelOf({ kind, name }: Pick<MemberMapping, 'kind' | 'name'>): string {
  return kind === 'property' ? `$${name}` : kind === 'expression' ? `"${name}"` : `${name}()`;
}

/** The file drivers stop reading an entry at its `exclude`, and never open one for a property that the class lacks. */
export function isUnreadEntry({ owner, member }: MappedMember): boolean {
  if (owner.mapping.source === 'php') return false;
  const isStray =
    member.kind === 'property' &&
    owner.class?.unreadable.length === 0 &&
    !owner.class.ownProperties.some(({ name }) => name === member.name);
  return isStray || asBoolean(declarationOf(member, 'exclude')?.value);
}
