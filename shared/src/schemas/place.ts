/** Where in the output a value stands, as far as its schema depends on that. */
import { groupsOf } from '../metadata/groups';
import { PhpArray } from '../runtime/value';
import {
  type ContextOptions,
  excludingOption,
  type Position,
  positionBelow,
  rootPosition,
} from '../shape/exclusion';
import { sharesGroup } from '../shape/groups';
import type { Field } from '../shape/model';

export interface SchemaContext extends ContextOptions {
  /** Groups that may be added at run time: the keys that only they bring are optional. */
  readonly maybeGroups?: readonly string[];
  /** Something that is not known may leave out any property, as an exclusion strategy does. */
  readonly mayLoseKeys?: boolean;
}

export interface Place {
  readonly context: SchemaContext;
  readonly position: Position;
  /** The properties that lead here, as long as nested groups have entries for them. */
  readonly groupPath: readonly string[];
  /** Below a maximum depth that is too large to count down, so that any object may be the one too deep. */
  readonly mayBeTooDeep: boolean;
  /** The id of the object that holds the value; undefined outside any. */
  readonly owner?: string;
  /** The classes whose handlers have led here since then: one may hand on its own class. */
  readonly expanding: readonly string[];
  /** What a note calls the value. */
  readonly subject: string;
}

const LARGEST_COUNTED_DEPTH = 50;

export function rootPlace(context: SchemaContext): Place {
  return {
    context,
    position: rootPosition(context),
    groupPath: [],
    mayBeTooDeep: false,
    expanding: [],
    subject: 'The value',
  };
}

export function placeBelow(place: Place, field: Field): Place {
  const { name, className, conditions } = field;
  const maxDepth = conditions?.maxDepth;
  const isFar = maxDepth !== undefined && maxDepth > LARGEST_COUNTED_DEPTH;
  // JMS does not count the keys that code adds as properties.
  const position =
    field.origin === 'code'
      ? place.position
      : positionBelow(place.position, { name, maxDepth: isFar ? undefined : maxDepth });
  return {
    ...place,
    position,
    groupPath:
      position === place.position
        ? place.groupPath
        : position.groups?.below
          ? [...place.groupPath, name]
          : [],
    mayBeTooDeep: place.mayBeTooDeep || (isFar && position.depth !== undefined),
    subject: field.property ? `${className}::$${name}` : `The key "${field.key}" of ${className}`,
  };
}

/** The same for all places at which a class has the same schema for the same reasons. */
export function placeId({
  context,
  position: { groups, version, depth },
  groupPath,
  mayBeTooDeep,
}: Place): string {
  const nested = groups?.below && [groupPath, nestedText(context)];
  return JSON.stringify([
    groups?.names.toSorted(),
    nested,
    context.maybeGroups?.join() || undefined,
    context.mayLoseKeys || undefined,
    version,
    String(depth?.room),
    mayBeTooDeep,
    context.serializeNull,
  ]);
}

function nestedText({ groups }: SchemaContext): string {
  return JSON.stringify(groups, (_key, value: unknown) =>
    value instanceof PhpArray ? [...value] : typeof value === 'bigint' ? String(value) : value,
  );
}

/** Whether the context lets a field in. */
export function admits(
  { context: { maybeGroups = [], mayLoseKeys }, position }: Place,
  { conditions, origin }: Field,
): 'yes' | 'no' | 'maybe' {
  if (!conditions) return 'yes';
  // Relations are asked for once the object is complete, when its depth no longer counts against it.
  const depth = origin === 'relation' ? undefined : position.depth;
  if (excludingOption(conditions, { ...position, groups: undefined, depth })) return 'no';
  const own = groupsOf(conditions);
  const shared = maybeGroups.filter((group) => own.includes(group));
  if (position.groups && !sharesGroup(position.groups, own)) return shared.length > 0 ? 'maybe' : 'no';
  // Without groups all pass, until the first one is added.
  const isCertain = position.groups !== undefined || shared.length === maybeGroups.length;
  return isCertain && !conditions.excludeIf && !mayLoseKeys ? 'yes' : 'maybe';
}
