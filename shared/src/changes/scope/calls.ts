/** What the application's own calls hand to the serializer, and ask of it. */
import { isDeepStrictEqual } from 'node:util';
import { deserializedTypes } from '../../calls/serializer-calls';
import { survey } from '../../calls/survey';
import { leavesOf, singlesOf, textIn, type Value } from '../../calls/values/value';
import { derived, derivedByKey, stableDerived } from '../../incremental/derived';
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import type { Direction } from '../../setup/settings';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { readType } from '../../type-expression/read-type';
import { anyOf, classOfTarget, targetsIn } from './graph';

export interface Root {
  /** Undefined where it is not a constant. */
  readonly format: string | undefined;
  /** Undefined where the code does not show them. */
  readonly targets: readonly string[] | undefined;
}

const CALLS = /->\s*(?:serialize|toArray|deserialize|fromArray)\s*\(\s*[^\s)]/;

const calls = survey({
  words: ['>serialize(', '>deserialize(', 'JMS\\Serializer\\'],
  hasCall: (_project, _path, code) => CALLS.test(code),
  openCall: /->\s*(?:de)?serialize\s*\(\s*\$/,
  // A caller that shows no more than an interface adds nothing to the wrapper's own reading.
  isFruitful: ({ project, calls: read }) =>
    read.some(
      ({ data, type }) =>
        singlesOf(type).some(({ kind }) => kind === 'text') ||
        classesIn(data)?.some(
          (target) => found(project.classes.find(classOfTarget(target)))?.summary.kind !== 'interface',
        ),
    ),
});

function classesIn(data: Value): string[] | undefined {
  const leaves = leavesOf(data);
  const names = leaves.flatMap((leaf) =>
    leaf.kind === 'object' ? [anyOf(leaf.className), ...((leaf.of && classesIn(leaf.of)) ?? [])] : [],
  );
  return names.length === 0 && leaves.some(({ kind }) => kind === 'unknown') ? undefined : names;
}

interface Call extends Root {
  readonly direction: Direction;
  readonly place: string;
}

const callsIn = derivedByKey((project: Project, path): Call[] =>
  calls
    .readingsIn(project, path)
    .flatMap((reading) => reading.calls)
    .map(({ direction, location, format, data, type }) => {
      const hasType = singlesOf(type).some(({ kind }) => kind === 'text');
      return {
        direction,
        place: `${location.path} ${location.start}`,
        format: textIn(format),
        targets: direction === 'serialize' ? classesIn(data) : hasType ? [] : undefined,
      };
    }),
);

/** A call in a wrapper is read once by itself and once for each caller, and what the callers show counts. */
function rootsOf(project: Project, wanted: Direction): Root[] {
  const all = calls
    .files(project)
    .flatMap((path) => callsIn(project, path).filter(({ direction }) => direction === wanted));
  const settled = new Set(all.flatMap(({ place, targets }) => (targets ? place : [])));
  return all
    .filter(({ place, targets }) => targets ?? !settled.has(place))
    .map(({ format, targets }) => ({ format, targets }));
}

export const writtenRoots = stableDerived(
  (project: Project): readonly Root[] => rootsOf(project, 'serialize'),
  isDeepStrictEqual,
);

/** Whether some call deserializes a type that the code does not show. */
export const readsUnknownTypes = derived((project: Project): boolean =>
  rootsOf(project, 'deserialize').some(({ targets }) => !targets),
);

export const readRoots = stableDerived(
  (wire: Wire): readonly Root[] =>
    deserializedTypes(wire.project).flatMap(({ string, format }) => {
      const { type } = readType(string.text);
      return type ? { format, targets: targetsIn(typeShape(wire, type)) } : [];
    }),
  isDeepStrictEqual,
);
