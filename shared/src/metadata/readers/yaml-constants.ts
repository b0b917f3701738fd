import type { Project } from '../../project/project';
import { taggedConstant } from '../../setup/code/computed-value';
import type { ValueNode } from '../../text/value-node';

/** Replaces each `!php/const` with its value. Parts without one are returned as they are. */
export function withConstants(project: Project, node: ValueNode): ValueNode {
  if (node.kind === 'array') {
    const entries = node.entries.map(({ key, value }) => ({
      key: key && withConstants(project, key),
      value: withConstants(project, value),
    }));
    return { ...node, entries };
  }
  return node.kind === 'unknown' ? taggedConstant(project, node) : node;
}
