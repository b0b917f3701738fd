/** Which new class is an old one under another name. */
import { isDeepStrictEqual } from 'node:util';
import { stableDerived } from '../../incremental/derived';
import { classMetadata } from '../../metadata/class-metadata';
import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { classShape } from '../../shape/class-shape';
import { classesIn } from '../../shape/shapes';
import { type Comparison, onBoth, type Sides, wireOf } from '../model';
import { changedFiles } from './changed-files';
import { classesOfFile } from './mapped';

/** Of their members, two classes must share this much to be taken for one. */
const LEAST_LIKENESS = 0.6;

interface Candidate {
  readonly info: ClassInfo;
  readonly members: ReadonlySet<string>;
  readonly keys: ReadonlySet<string>;
}

function candidateOf(project: Project, info: ClassInfo): Candidate {
  const { properties, constants, methods } = info.summary;
  const members = properties.length > 0 ? properties : [...constants, ...methods];
  const keys = classMetadata(project, info).properties.map(({ serializedName }) => serializedName);
  return { info, members: new Set(members.map(({ name }) => name)), keys: new Set(keys) };
}

function overlap(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const shared = [...one].filter((name) => other.has(name)).length;
  return shared / Math.max(one.size + other.size - shared, 1);
}

/** Siblings inherit the same keys, so keys count only where all are equal. */
function likeness(one: Candidate, other: Candidate): number {
  return Math.max(overlap(one.members, other.members), Math.floor(overlap(one.keys, other.keys)));
}

/** By an old class, the class that stands in its place under the same key or value of a class that stays. */
function successorsInUse(comparison: Comparison, staying: readonly string[]): Map<string, string> {
  const held = (project: Project, name: string): [string, string][] => {
    const info = found(project.classes.find(name));
    const shape = info && classShape(wireOf(project, comparison.plugins), info);
    const inFields = (shape?.fields ?? []).map(({ key, value }): [string, string] => [
      `.${key}`,
      classesIn(value).join(),
    ]);
    return [...inFields, ...(shape?.discriminator?.map ?? [])];
  };
  return new Map(
    staying.flatMap((name) => {
      const now = new Map(held(comparison.after, name));
      return held(comparison.before, name).flatMap(([key, old]): [string, string][] => {
        const successor = now.get(key);
        return successor && successor !== old ? [[old, successor]] : [];
      });
    }),
  );
}

function findRenames(comparison: Comparison): ReadonlyMap<string, string> {
  const { before, after } = comparison;
  const paths = changedFiles(comparison);
  const names = onBoth<Project, string[]>(comparison, (project) =>
    paths.filter(isPhpPath).flatMap((path) => classesOfFile(project, path)),
  );
  const onlyIn = (project: Project, other: Project, list: readonly string[]): Set<Candidate> =>
    new Set(
      list
        .filter((name) => found(other.classes.find(name))?.name !== name)
        .flatMap((name) => found(project.classes.find(name)) ?? [])
        .map((info) => candidateOf(project, info)),
    );
  const open: Sides<Set<Candidate>> = {
    before: onlyIn(before, after, names.before),
    after: onlyIn(after, before, names.after),
  };
  const renames = new Map<string, string>();
  /** The best pairs first. A score of zero is no pair. */
  const pairBy = (score: (was: Candidate, is: Candidate) => number): void => {
    const pairs = [...open.before].flatMap((was) =>
      [...open.after].flatMap((is) => {
        const points = was.info.summary.kind === is.info.summary.kind ? score(was, is) : 0;
        return points > 0 ? { was, is, points } : [];
      }),
    );
    for (const { was, is } of pairs.sort((a, b) => b.points - a.points)) {
      if (!open.before.has(was) || !open.after.delete(is)) continue;
      open.before.delete(was);
      renames.set(was.info.name, is.info.name);
    }
  };
  const sharedParts = ({ info: was }: Candidate, { info: is }: Candidate): number =>
    was.name.split('\\').filter((part) => is.name.split('\\').includes(part)).length / 100;

  pairBy((was, is) =>
    shortName(was.info.name) === shortName(is.info.name) ? likeness(was, is) + sharedParts(was, is) : 0,
  );
  if (open.before.size === 0 || open.after.size === 0) return renames;
  const staying = paths
    .flatMap((path) => classesOfFile(after, path))
    .filter((name) => found(before.classes.find(name)));
  const successors = successorsInUse(comparison, staying);
  pairBy((was, is) => (successors.get(was.info.name) === is.info.name ? 1 + likeness(was, is) : 0));
  pairBy((was, is) => (likeness(was, is) >= LEAST_LIKENESS ? likeness(was, is) + sharedParts(was, is) : 0));
  return renames;
}

/** The new names by the old ones. */
export const renamedClasses = stableDerived(findRenames, isDeepStrictEqual);

/** A class's names on both sides, given either. One side has none where it came or went. */
export function namesOf(comparison: Comparison, className: string): Sides<string | undefined> {
  const names = onBoth<Project, string | undefined>(comparison, (project) =>
    found(project.classes.find(className))?.name === className ? className : undefined,
  );
  if (names.before !== undefined && names.after !== undefined) return names;
  const renames = renamedClasses(comparison);
  return {
    before: names.before ?? [...renames].find(([, now]) => now === className)?.[0],
    after: names.after ?? renames.get(className),
  };
}
