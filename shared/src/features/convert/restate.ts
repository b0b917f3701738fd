import type { Spelling } from '../../metadata/catalogue/option';
import type { ClassMapping, MemberMapping } from '../../metadata/declaration';
import { translateName } from '../../metadata/naming';
import type { MergeableMetadata } from '../../metadata/resolution/own-metadata';
import type { PlainMapping, PlainMember, Settings } from '../../metadata/writers/plain-mapping';
import type { Naming } from '../../setup/settings';
import { classSettings } from './class-settings';
import type { MovingComments } from './comments';
import { memberSettings } from './member-settings';
import { refuseIf } from './refusal';

interface Conversion {
  readonly mapping: ClassMapping;
  readonly own: MergeableMetadata;
  readonly settings: Settings;
  readonly naming: Naming;
  readonly to: Spelling;
  readonly toPhp: boolean;
  readonly comments: MovingComments;
}

/** Whether a mapping file lists the member. An entry may be there only to keep a comment. */
export function needsEntry({ kind, settings, comments }: PlainMember): boolean {
  return kind !== 'property' || settings.size > 0 || comments.length > 0;
}

function isOmitted({ own }: Conversion, name: string, member: MemberMapping | undefined): boolean {
  return own.omitted.some((each) => (member ? each.location === member.nameLocation : each.name === name));
}

/** A mapping file exposes what it lists; PHP needs `Expose`, and under the policy ALL it ignores `Exclude`. */
function stateExposure(conversion: Conversion, plain: PlainMember, omitted: boolean): void {
  const { kind, name, settings } = plain;
  const { toPhp } = conversion;
  if (conversion.settings.has('exclude')) return;
  if (conversion.settings.get('exclusionPolicy') !== 'ALL') {
    if (omitted) settings.set('exclude', true);
  } else if (!omitted) {
    if (kind === 'property') settings.set('expose', true);
  } else if (toPhp) {
    refuseIf(kind !== 'property', `Under the policy ALL, PHP cannot leave out the virtual property ${name}.`);
    settings.delete('exposeIf');
  } else if (needsEntry(plain)) {
    settings.set('exclude', true);
  }
}

/** In a mapping file, the class's access type and read-only flag reach only the properties that have options. */
function stateClassReach(
  conversion: Conversion,
  plain: PlainMember,
  member: MemberMapping | undefined,
): void {
  const { settings } = plain;
  const isReached = member !== undefined && !member.blank;
  const usesMethods = conversion.settings.get('accessType') === 'public_method';
  const isReadOnly = conversion.settings.has('readOnly');
  if (!isReached && (conversion.toPhp || needsEntry(plain))) {
    if (usesMethods) settings.set('accessType', 'property');
    if (isReadOnly) settings.set('readOnly', false);
  } else if (isReached && !conversion.toPhp && settings.size === 0 && (usesMethods || isReadOnly)) {
    settings.set('expose', true);
  }
}

/** Only YAML gives an expression two names: one for the key, and one under which it is filed. */
function withOneName(conversion: Conversion, member: PlainMember): PlainMember {
  const { kind, name, settings } = member;
  const renamed = settings.get('name');
  if (kind === 'property')
    refuseIf(renamed && conversion.to !== 'yaml', `Only YAML can give the property $${name} another name.`);
  if (kind !== 'expression') return member;
  const finalName = typeof renamed === 'string' && renamed ? renamed : name;
  if (finalName !== name && !settings.has('serializedName')) {
    refuseIf(
      conversion.naming.kind === 'unknown',
      `The key of "${name}" depends on a naming strategy that is not known.`,
    );
    settings.set('serializedName', translateName(conversion.naming, name));
  }
  if (conversion.toPhp) settings.set('name', finalName);
  else settings.delete('name');
  return { ...member, name: finalName };
}

function plainMember(
  conversion: Conversion,
  kind: PlainMember['kind'],
  name: string,
  member: MemberMapping | undefined,
): PlainMember {
  const settings = memberSettings(member, conversion.mapping.source === 'php', conversion.toPhp);
  const plain: PlainMember = {
    kind,
    name,
    settings,
    comments: (member && conversion.comments.get(member)) ?? [],
  };
  const omitted = isOmitted(conversion, name, member);
  stateExposure(conversion, plain, omitted);
  if (kind === 'property' && !omitted) stateClassReach(conversion, plain, member);
  return withOneName(conversion, plain);
}

/** Restates a mapping for a target spelling, with a member for every own property. */
export function restate(
  mapping: ClassMapping,
  own: MergeableMetadata,
  naming: Naming,
  to: Spelling,
  comments: MovingComments,
): PlainMapping {
  const toPhp = to === 'attribute' || to === 'annotation';
  const settings = classSettings(mapping, own, toPhp);
  const conversion = { mapping, own, settings, naming, to, toPhp, comments };
  const virtuals = mapping.members.flatMap((member) =>
    member.kind === 'virtual' || member.kind === 'expression'
      ? [plainMember(conversion, member.kind, member.name, member)]
      : [],
  );
  const properties = own.class.ownProperties.map(({ name }) => {
    const member = mapping.members.find((each) => each.kind === 'property' && each.name === name);
    return plainMember(conversion, 'property', name, member);
  });
  return {
    className: mapping.className,
    settings,
    members: [...virtuals, ...properties],
    comments: comments.get(mapping) ?? [],
  };
}
