import { parseTree, type Node } from 'jsonc-parser';
import type { Span } from '../../text/span';
import type { PhpKey } from '../value';

export interface JsonPlace {
  readonly value: Span;
  /** With its quotes. The root and the items of a list have none. */
  readonly key?: Span;
}

export function spanOfNode(node: Pick<Node, 'offset' | 'length'>): Span {
  return { start: node.offset, end: node.offset + node.length };
}

/** Finds paths in a text that `decodeJson` accepts. The text is parsed at the first question. */
export function jsonLocator(text: string): (path: readonly PhpKey[]) => JsonPlace | undefined {
  let root: Node | undefined;
  const members = new Map<Node, Map<string, Node | undefined>>();

  const childOf = (node: Node, key: PhpKey): Node | undefined => {
    if (node.type !== 'object') return node.children?.[Number(key)];
    // Of two equal keys the last one wins, as it does in PHP.
    const byKey =
      members.get(node) ??
      new Map(node.children?.map(({ children = [] }) => [String(children[0]?.value), children[1]]));
    members.set(node, byKey);
    return byKey.get(String(key));
  };

  return (path) => {
    let node = (root ??= parseTree(text));
    for (const key of path) node &&= childOf(node, key);
    const key = node?.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
    return node && { value: spanOfNode(node), key: key && spanOfNode(key) };
  };
}
