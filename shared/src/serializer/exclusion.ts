/** Why the context's groups, version and depth checks leave something out of a run. */
import { groupsOf } from '../metadata/groups';
import type { PropertyMetadata } from '../metadata/model';
import { type Depth, depthBelow, excludingOption, UNLIMITED } from '../shape/exclusion';
import { groupsAt } from '../shape/groups';
import { describeProperty, optionPlace } from './properties';
import type { Absence, Run } from './run';
import { isProperty } from './trail';

function depthOf({ options, trail }: Run): Depth<PropertyMetadata> | undefined {
  return options.maxDepthChecks
    ? trail.properties.reduce<Depth<PropertyMetadata>>(depthBelow, UNLIMITED)
    : undefined;
}

/** The same for every class and property at the current place. */
export function depthExclusion(run: Run): Absence | undefined {
  const depth = depthOf(run);
  const innermost = depth && run.trail.frames.at(-1);
  if (!depth?.limit || !innermost) return undefined;
  if (isProperty(innermost) ? depth.admitsObjects : depth.room > 0) return undefined;
  return {
    reason: 'depth',
    message: `It is deeper than the maximum depth ${depth.limit.maxDepth} of ${describeProperty(depth.limit)}.`,
    location: optionPlace(depth.limit, 'maxDepth'),
  };
}

export function contextExclusion(run: Run, property: PropertyMetadata): Absence | undefined {
  const { options, trail } = run;
  const groups =
    options.groups &&
    groupsAt(
      options.groups,
      trail.properties.map(({ name }) => name),
    );
  const option = excludingOption(property, { groups, version: options.version, depth: undefined });
  if (option === undefined || option === 'maxDepth') return depthExclusion(run);
  const location = optionPlace(property, option);
  if (option === 'groups') {
    const asked = groups?.names.join(', ') || 'none';
    const message = `It is in ${groupsOf(property).join(', ')}; the groups asked for here are ${asked}.`;
    return { reason: 'group', message, location };
  }
  const message = `It exists ${option} version ${property[option]}; the version asked for is ${options.version}.`;
  return { reason: 'version', message, location };
}
