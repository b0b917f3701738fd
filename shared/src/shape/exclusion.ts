/** What a context's groups, version and depth checks leave out, with or without a value at hand. */
import { groupsOf } from '../metadata/groups';
import type { PhpArray } from '../runtime/value';
import { versionCompare } from '../runtime/version-compare';
import { type GroupScope, rootScope, scopeBelow, sharesGroup } from './groups';
import type { Conditions } from './model';

export interface ContextOptions {
  readonly groups?: PhpArray;
  readonly version?: string;
  readonly serializeNull: boolean;
  readonly maxDepthChecks: boolean;
}

/** A property on the way from the root. */
export interface Step {
  readonly name: string;
  readonly maxDepth?: number;
}

/** All that the way from the root means for what follows. */
export interface Position<Limit extends Step = Step> {
  /** Undefined where no groups are set, so that all properties pass. */
  readonly groups: GroupScope | undefined;
  readonly version: string | undefined;
  /** Undefined without depth checks. */
  readonly depth: Depth<Limit> | undefined;
}

export interface Depth<Limit extends Step = Step> {
  /** How many levels of properties are still written. */
  readonly room: number;
  /** The property whose maximum depth decides that. */
  readonly limit?: Limit;
  /** Whether an object still gets in. A depth of zero lets it, as an empty one. */
  readonly admitsObjects: boolean;
}

export const UNLIMITED: Depth<never> = { room: Infinity, admitsObjects: true };

export function rootPosition({ groups, version, maxDepthChecks }: ContextOptions): Position<never> {
  return { groups: groups && rootScope(groups), version, depth: maxDepthChecks ? UNLIMITED : undefined };
}

export function depthBelow<Limit extends Step>({ room, limit }: Depth<Limit>, step: Limit): Depth<Limit> {
  const { maxDepth = Infinity } = step;
  const admitsObjects = room > 1 && maxDepth >= 0;
  return maxDepth < room
    ? { room: maxDepth, limit: step, admitsObjects }
    : { room: room - 1, limit, admitsObjects };
}

export function positionBelow<Limit extends Step>(
  { groups, version, depth }: Position<Limit>,
  step: Limit,
): Position<Limit> {
  return {
    groups: groups && scopeBelow(groups, step.name),
    version,
    depth: depth && depthBelow(depth, step),
  };
}

/** The first option that leaves a property out. Its `if` needs a value, and is not asked. */
export function excludingOption(
  conditions: Conditions,
  { groups, version, depth }: Position,
): 'groups' | 'since' | 'until' | 'maxDepth' | undefined {
  const { since, until } = conditions;
  if (groups && !sharesGroup(groups, groupsOf(conditions))) return 'groups';
  if (version !== undefined && since !== undefined && versionCompare(version, since) < 0) return 'since';
  if (version !== undefined && until !== undefined && versionCompare(version, until) > 0) return 'until';
  return depth && depth.room <= 0 ? 'maxDepth' : undefined;
}

/** Whether no option leaves a field out. */
export function isAdmitted(conditions: Conditions | undefined, position: Position): boolean {
  return !conditions || excludingOption(conditions, position) === undefined;
}
