/** The words that tell the schemas of one class apart. */
import { groupsOf } from '../metadata/groups';
import type { Field } from '../shape/model';
import { classesIn } from '../shape/shapes';
import { admits, type Place } from './place';

/** Ever longer lists of words, to be tried in turn. */
export type Labels = readonly (readonly string[])[];

function groupNames({ position, context }: Place): string[] | undefined {
  const { maybeGroups = [] } = context;
  if (!position.groups && maybeGroups.length === 0) return undefined;
  return [...new Set([...(position.groups?.names ?? []), ...maybeGroups])].sort();
}

/** How a place differs from the `usual` one: first in what the class's own fields depend on, then in all. */
export function labelsOf(place: Place, usual: Place, fields: readonly Field[]): Labels {
  const { position, context, groupPath } = place;
  const admitted = fields.filter((field) => admits(place, field) !== 'no');
  const conditions = fields.flatMap((field) => field.conditions ?? []);
  const names = groupNames(place);
  const groups = String(names) === String(groupNames(usual)) ? [] : (names ?? []);
  const version = position.version === usual.position.version ? [] : [`v${position.version}`];
  const nulls = context.serializeNull === usual.context.serializeNull ? [] : ['nulls'];
  const room = position.depth?.room ?? Infinity;
  const depth = room < Infinity ? [`depth${room}`] : [];
  const isCut = room < 1 || (room === 1 && admitted.some(({ value }) => classesIn(value).length > 0));
  const all = [...groups, ...version, ...nulls, ...depth];
  const maybe = context.maybeGroups?.length ? ['maybe', ...context.maybeGroups] : [];
  const limited = position.depth && !usual.position.depth ? ['limited'] : [];
  return [
    [
      ...groups.filter((group) => conditions.some((each) => groupsOf(each).includes(group))),
      ...(conditions.some(({ since, until }) => since ?? until) ? version : []),
      ...(admitted.some(({ nullable }) => nullable) ? nulls : []),
      ...(isCut ? depth : []),
    ],
    all,
    [...all, ...groupPath, ...maybe, ...limited, ...(context.mayLoseKeys ? ['partial'] : [])],
  ];
}
