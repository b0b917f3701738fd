import type { Project } from '../../project/project';
import { textOf } from '../../text/value-node';
import { blocksMatching, expressionsIn } from '../code/blocks';
import { readValue } from '../code/read-value';

const HANDLER_INTERFACE = /implements[^{]*\b(Des|S)erializationHandlerInterface\b/;

/**
 * Up to 0.9 a handler was offered every value and compared `$type` with the names that it serves.
 * A handler without such a comparison may serve any type.
 */
export function legacyHandlers(
  project: Project,
): { readonly path: string; readonly types: readonly string[] }[] {
  return project
    .filesMentioning('erializationHandlerInterface')
    .filter((path) => HANDLER_INTERFACE.test(project.files.text(path) ?? ''))
    .map((path) => ({ path, types: comparedTypes(project, path) }));
}

function comparedTypes(project: Project, path: string): string[] {
  return blocksMatching(project, path, /\$type\b/).flatMap((block) =>
    expressionsIn(block.statements).flatMap((node) => {
      if (node.kind !== 'binary' || !/^[!=]==?$/.test(node.operator)) return [];
      const sides = [node.left, node.right];
      const others = sides.filter((side) => side.kind !== 'variable' || side.name !== 'type');
      return others.length === 1 ? (textOf(readValue(block, others[0])) ?? []) : [];
    }),
  );
}
