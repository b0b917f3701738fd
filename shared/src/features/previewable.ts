import { groupsOf } from '../metadata/groups';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { versionCompare } from '../runtime/version-compare';
import type { Shape } from '../shape/model';
import { reachedClasses } from '../shape/reach';
import { ABSENT } from '../shape/shapes';
import { typeShape } from '../shape/type-shape';
import type { Wire } from '../shape/wire';
import { NONE } from '../text/lists';
import { touches, type Span } from '../text/span';
import { readType } from '../type-expression/read-type';
import { classesIn, classesNamedBy, isMapped } from './mapped-classes';

/** Enough to fill a list of choices, and a bound for models in which everything reaches everything. */
const MAX_REACHED_CLASSES = 1000;

export interface PreviewLens {
  readonly span: Span;
  readonly className: string;
}

export interface PreviewChoices {
  readonly groups: readonly string[];
  readonly versions: readonly string[];
  /** Those that conditions pass to `is_granted()`. */
  readonly roles: readonly string[];
}

function canBePreviewed({ summary }: ClassInfo): boolean {
  return summary.kind !== 'trait';
}

/** The classes that a PHP or mapping file is about, the one at `offset` first. */
export function classesAt(project: Project, path: string, offset = 0): string[] {
  const entries = classesIn(project, path);
  const here = entries.filter(({ mapping }) => touches(mapping.whole, offset));
  const classes =
    entries.length > 0 ? [...here, ...entries].map(({ info }) => info) : classesNamedBy(project, path);
  return [...new Set(classes.filter(canBePreviewed).map((info) => info.name))];
}

/** One for each mapped class of a PHP file, and for each entry of a mapping file. */
export function previewLenses(project: Project, path: string): PreviewLens[] {
  return classesIn(project, path)
    .filter(
      ({ info, mapping }) => canBePreviewed(info) && (mapping.source !== 'php' || isMapped(project, info)),
    )
    .map(({ info, mapping }) => ({ span: mapping.nameLocation, className: info.name }));
}

function rolesIn(condition: string | undefined): string[] {
  return [...(condition ?? '').matchAll(/is_granted\(\s*(['"])(.+?)\1/g)].flatMap((match) => match[2] ?? []);
}

/** What a type and the classes that it reaches make use of. */
export function previewChoices(
  project: Project,
  text: string,
  plugins: Wire['plugins'] = NONE,
): PreviewChoices {
  const wire: Wire = { project, direction: 'serialize', format: 'json', plugins };
  const { type } = readType(text);
  return choicesOfShape(wire, type ? typeShape(wire, type) : ABSENT);
}

export function choicesOfShape(wire: Wire, root: Shape): PreviewChoices {
  const [groups, versions, roles] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const addTo = (set: Set<string>, values: readonly (string | undefined)[]): void => {
    for (const value of values) if (value) set.add(value);
  };
  let count = 0;
  for (const { fields, excludeIf } of reachedClasses(wire, root)) {
    if (++count > MAX_REACHED_CLASSES) break;
    addTo(roles, rolesIn(excludeIf?.source));
    for (const conditions of fields.flatMap((field) => field.conditions ?? field.property ?? [])) {
      addTo(groups, groupsOf(conditions));
      addTo(versions, [conditions.since, conditions.until]);
      addTo(roles, rolesIn(conditions.excludeIf?.source));
    }
  }
  return {
    groups: [...groups].sort(),
    versions: [...versions].sort(versionCompare),
    roles: [...roles].sort(),
  };
}
