/** A call that deserializes another type than before, while both types may have stayed as they were. */
import { typeArgumentsIn } from '../calls/serializer-calls';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import { isTestCode } from '../setup/test-code';
import { typeShape } from '../shape/type-shape';
import { NONE } from '../text/lists';
import { sourceSpan } from '../text/mapped-string';
import { locate, type Location, touches } from '../text/span';
import { readType } from '../type-expression/read-type';
import { wiresOf } from './compare/start';
import { compareValues } from './compare/values';
import { type Change, type Comparison, onBoth, type Sides } from './model';

interface ReadType {
  readonly text: string;
  readonly format: string | undefined;
  readonly method: string | undefined;
  readonly location: Location;
}

function readTypesIn(project: Project, path: string): ReadType[] {
  if (!/deserialize|fromArray/.test(project.files.text(path) ?? '')) return [];
  const methods = project.files.php(path)?.classes.flatMap((each) => each.methods) ?? [];
  return typeArgumentsIn(project, path)
    .filter(({ direction }) => direction === 'deserialize')
    .map(({ string, format }) => {
      const location = locate(path, sourceSpan(string));
      const method = methods.find((each) => touches(each, location.start))?.name;
      return { text: string.text, format, method, location };
    });
}

/** Where one method has given up one type and taken up one other. */
function replacementsIn(comparison: Comparison, path: string): Sides<ReadType>[] {
  const types = onBoth<Project, ReadType[]>(comparison, (project) => readTypesIn(project, path));
  return [...new Set(types.after.map(({ method }) => method))].flatMap((name) => {
    const own = onBoth(types, (side) => side.filter(({ method }) => method === name));
    const without = (some: ReadType[], others: ReadType[]): ReadType[] =>
      some.filter(({ text }) => !others.some((other) => other.text === text));
    const [before, ...moreLost] = without(own.before, own.after);
    const [after, ...moreGained] = without(own.after, own.before);
    return before && after && moreLost.length + moreGained.length === 0 ? { before, after } : [];
  });
}

export function changesOfReadTypes(comparison: Comparison, paths: readonly string[]): Change[] {
  return paths
    .filter((path) => isPhpPath(path) && !isTestCode(comparison.after, path))
    .flatMap((path) => replacementsIn(comparison, path))
    .flatMap((pair) => {
      const wires = wiresOf(comparison, 'deserialize', pair.after.format === 'xml' ? 'xml' : 'json');
      const { before, after } = onBoth(pair, ({ text }) => readType(text).type);
      if (!before || !after) return [];
      const shapes = { before: typeShape(wires.before, before), after: typeShape(wires.after, after) };
      return compareValues(wires, shapes).map(({ level, text }): Change => ({
        level,
        kind: 'type-changed',
        text: `The payload that this call reads ${text}`,
        className: undefined,
        key: undefined,
        location: pair.after.location,
        groups: NONE,
        versions: NONE,
        classes: NONE,
        endpoints: NONE,
      }));
    });
}
