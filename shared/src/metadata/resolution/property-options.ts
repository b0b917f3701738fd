import { isNull } from '../../text/value-node';
import { namedType } from '../../type-expression/jms-type';
import { readType } from '../../type-expression/read-type';
import type { OptionId } from '../catalogue/option';
import type { Declaration, MemberMapping } from '../declaration';
import { asBoolean, asInteger, asText, asTextMap, asTexts } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import type { PropertyMetadata } from '../model';
import { unknownIn, setDeclaration, valueLocation, type ClassContext } from './class-context';
import { xmlEffects } from './xml-options';

export type PropertyDraft = { -readonly [Key in keyof PropertyMetadata]: PropertyMetadata[Key] };

/** Groups that are not a list match no context, not even the default one. No real group has this name. */
const IN_NO_GROUP = [''];

type Effect = (
  draft: PropertyDraft,
  declaration: Declaration,
  context: ClassContext,
  member: MemberMapping,
) => void;

/** A file of this folder, the effect of another option, or the class's own metadata. */
type ReadElsewhere = 'own-properties' | 'accessors' | 'union' | 'class';

const setType: Effect = (draft, declaration, context) => {
  const { type, error } = readType(asText(declaration.value) ?? 'Array');
  if (error) context.fault('type-syntax', valueLocation(declaration), error);
  draft.type = type;
  draft.typeOrigin = 'declared';
};

const setUnion: Effect = (draft, _declaration, context, member) => {
  const field = asText(setDeclaration(member, 'unionField')?.value) ?? (context.inPhp ? 'type' : '');
  draft.type = namedType('union', null, field, asTextMap(setDeclaration(member, 'unionMap')?.value));
  draft.typeOrigin = 'declared';
};

const setGroups: Effect = (draft, declaration, context) => {
  const { value } = declaration;
  const groups = asTexts(value);
  draft.groups = value.kind === 'array' || !asBoolean(value) ? groups : IN_NO_GROUP;
  const written = value.kind === 'array' ? groups : [asText(value) ?? ''];
  if (!context.inPhp || !written.some((group) => group.includes(','))) return;
  const message = `Invalid group name "${written.join(', ')}" on "${draft.className}->${draft.name}", did you mean to create multiple groups?`;
  context.fault('group-with-comma', valueLocation(declaration), invalidMetadata(message));
};

const setCondition: Effect = (draft, declaration, context) => {
  draft.excludeIf = context.condition(declaration);
};

function text(key: 'since' | 'until' | 'serializedName'): Effect {
  return (draft, { value }) => {
    draft[key] = asText(value) ?? '';
  };
}

/** A second `Accessor` replaces both methods of the first, also the one that it does not name. */
function accessor(key: 'getter' | 'setter'): Effect {
  return (draft, { value, whole }, _context, { declarations }) => {
    const last = declarations.findLast(({ annotation }) => annotation?.name === 'Accessor');
    if (!last || last.whole.start === whole.start) draft[key] = asText(value) ?? '';
  };
}

function flag(key: 'readOnly' | 'inline' | 'skipWhenEmpty'): Effect {
  return (draft, { value }) => {
    draft[key] = asBoolean(value);
  };
}

/** What each option does to a property. A new option needs an entry, if only to say what reads it instead. */
const effects: Record<OptionId, Effect | ReadElsewhere> = {
  ...xmlEffects,
  type: setType,
  union: setUnion,
  groups: setGroups,
  excludeIf: setCondition,
  exposeIf: setCondition,
  serializedName: text('serializedName'),
  since: text('since'),
  until: text('until'),
  getter: accessor('getter'),
  setter: accessor('setter'),
  readOnly: flag('readOnly'),
  inline: flag('inline'),
  skipWhenEmpty: flag('skipWhenEmpty'),
  maxDepth: (draft, { value }) => {
    draft.maxDepth = asInteger(value);
  },
  exclude: 'own-properties',
  expose: 'own-properties',
  name: 'own-properties',
  expression: 'own-properties',
  accessType: 'accessors',
  unionField: 'union',
  unionMap: 'union',
  exclusionPolicy: 'class',
  accessorOrder: 'class',
  customOrder: 'class',
  discriminator: 'class',
  discriminatorField: 'class',
  discriminatorMap: 'class',
  discriminatorGroups: 'class',
  discriminatorDisabled: 'class',
  xmlDiscriminator: 'class',
  xmlDiscriminatorAttribute: 'class',
  xmlDiscriminatorCdata: 'class',
  xmlDiscriminatorNamespace: 'class',
  xmlRootName: 'class',
  xmlRootNamespace: 'class',
  xmlRootPrefix: 'class',
  xmlNamespaces: 'class',
  preSerialize: 'class',
  postSerialize: 'class',
  postDeserialize: 'class',
  handlerCallback: 'class',
};

export function applyOptions(draft: PropertyDraft, member: MemberMapping, context: ClassContext): void {
  for (const declaration of member.declarations) {
    if (isNull(declaration.value)) continue;
    const unknown = unknownIn(declaration);
    const effect = effects[declaration.option];
    if (unknown) draft.unknown ??= unknown;
    else if (typeof effect === 'function') effect(draft, declaration, context, member);
  }
}
