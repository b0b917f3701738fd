import type { Project } from '../../project/project';
import { textOf, type ValueNode } from '../../text/value-node';
import { computedValue } from '../../setup/code/nodes';

/** Replaces each `!php/const Class::NAME` with its value. Parts without one are returned as they are. */
export function withConstants(project: Project, node: ValueNode): ValueNode {
  if (node.kind === 'array') {
    const entries = node.entries.map(({ key, value }) => ({
      key: key && withConstants(project, key),
      value: withConstants(project, value),
    }));
    return { ...node, entries };
  }
  if (node.kind !== 'unknown' || !node.tag?.name.endsWith('php/const')) return node;
  const [className, constant] = textOf(node.tag.value)?.split('::') ?? [];
  if (!className || !constant) return node;
  return computedValue(project, node, (php) => php.classConstant(className, constant));
}
