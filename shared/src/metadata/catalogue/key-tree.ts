import { options } from './index';
import type { Option, Target } from './option';

/** A YAML key, an XML element or, with a leading `@`, an XML attribute. */
export interface KeyNode {
  /** Absent on a key that only groups others, such as `accessor`. */
  option?: Option;
  readonly children: Map<string, KeyNode>;
}

function buildTree(spelling: 'yaml' | 'xml', target: Target): KeyNode {
  const root: KeyNode = { children: new Map() };
  for (const option of options) {
    const path = option[spelling];
    if (!path || !option.targets.includes(target)) continue;
    let node = root;
    for (const key of path) {
      const child = node.children.get(key) ?? { children: new Map() };
      node.children.set(key, child);
      node = child;
    }
    node.option ??= option;
  }
  return root;
}

function buildTrees(spelling: 'yaml' | 'xml'): Record<Target, KeyNode> {
  return {
    class: buildTree(spelling, 'class'),
    property: buildTree(spelling, 'property'),
    virtual: buildTree(spelling, 'virtual'),
  };
}

/** The catalogue as the keys that a mapping file may have below a class, a property or a virtual property. */
export const keyTrees = { yaml: buildTrees('yaml'), xml: buildTrees('xml') };
