/** What the application's own calls hand to the serializer, and ask of it. */
import { isDeepStrictEqual } from 'node:util';
import { deserializedTypes } from '../../calls/serializer-calls';
import { survey } from '../../calls/survey';
import { leavesOf, textIn, type Value } from '../../calls/values/value';
import { derivedByKey, stableDerived } from '../../incremental/derived';
import type { Project } from '../../project/project';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { readType } from '../../type-expression/read-type';
import { anyOf, targetsIn } from './graph';

export interface Root {
  /** Undefined where it is not a constant. */
  readonly format: string | undefined;
  /** Undefined where the code does not show them. */
  readonly targets: readonly string[] | undefined;
}

const WRITES = /->\s*(?:serialize|toArray)\s*\(\s*[^\s)]/;

const writes = survey({
  words: ['>serialize(', 'JMS\\Serializer\\'],
  hasCall: (_project, _path, code) => WRITES.test(code),
  openCall: /->\s*serialize\s*\(\s*\$/,
});

function classesIn(data: Value): string[] | undefined {
  const leaves = leavesOf(data);
  const names = leaves.flatMap((leaf) =>
    leaf.kind === 'object' ? [anyOf(leaf.className), ...((leaf.of && classesIn(leaf.of)) ?? [])] : [],
  );
  return names.length === 0 && leaves.some(({ kind }) => kind === 'unknown') ? undefined : names;
}

const writtenIn = derivedByKey((project: Project, path): Root[] =>
  writes
    .readingsIn(project, path)
    .flatMap(({ calls }) => calls)
    .filter(({ direction }) => direction === 'serialize')
    .map(({ format, data }) => ({ format: textIn(format), targets: classesIn(data) })),
);

export const writtenRoots = stableDerived(
  (project: Project): readonly Root[] => writes.files(project).flatMap((path) => writtenIn(project, path)),
  isDeepStrictEqual,
);

export const readRoots = stableDerived(
  (wire: Wire): readonly Root[] =>
    deserializedTypes(wire.project).flatMap(({ string, format }) => {
      const { type } = readType(string.text);
      return type ? { format, targets: targetsIn(typeShape(wire, type)) } : [];
    }),
  isDeepStrictEqual,
);
