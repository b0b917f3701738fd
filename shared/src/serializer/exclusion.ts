/** What the context's groups, version and depth checks leave out. */
import { groupsOf } from '../metadata/groups';
import type { PropertyMetadata } from '../metadata/model';
import { versionCompare } from '../runtime/version-compare';
import { activeGroups, sharesGroup } from './groups';
import { describeProperty, optionPlace } from './properties';
import type { Absence, Run } from './run';

function byGroups({ options: { groups }, trail }: Run, property: PropertyMetadata): Absence | undefined {
  if (!groups) return undefined;
  const own = groupsOf(property);
  const active = activeGroups(
    groups,
    trail.properties.map(({ name }) => name),
  );
  if (sharesGroup(groups, active, own)) return undefined;
  return {
    reason: 'group',
    message: `It is in ${own.join(', ')}; the groups asked for here are ${active.join(', ') || 'none'}.`,
    location: optionPlace(property, 'groups'),
  };
}

function byVersion({ options: { version } }: Run, property: PropertyMetadata): Absence | undefined {
  if (version === undefined) return undefined;
  const { since, until } = property;
  const absence = (option: 'since' | 'until', bound: string): Absence => ({
    reason: 'version',
    message: `It exists ${option} version ${bound}; the version asked for is ${version}.`,
    location: optionPlace(property, option),
  });
  if (since !== undefined && versionCompare(version, since) < 0) return absence('since', since);
  return until !== undefined && versionCompare(version, until) > 0 ? absence('until', until) : undefined;
}

/** The same for every class and property at the current place. */
export function depthExclusion({ options, trail }: Run): Absence | undefined {
  if (!options.maxDepthChecks) return undefined;
  const limiting = trail.properties.reverse().find((property, index) => {
    // A depth of zero still lets the object in, as an empty one.
    if (property.maxDepth === 0 && trail.frames.at(-1) === property) return false;
    return property.maxDepth !== undefined && index >= property.maxDepth;
  });
  return (
    limiting && {
      reason: 'depth',
      message: `It is deeper than the maximum depth ${limiting.maxDepth} of ${describeProperty(limiting)}.`,
      location: optionPlace(limiting, 'maxDepth'),
    }
  );
}

export function contextExclusion(run: Run, property: PropertyMetadata): Absence | undefined {
  return byGroups(run, property) ?? byVersion(run, property) ?? depthExclusion(run);
}
