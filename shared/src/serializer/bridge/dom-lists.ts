/** `DOMNodeList`, which shows the document as it is now, also in the middle of a `foreach`. */
import * as p from '../../runtime/library/parameters';
import type { Host, NativeClass } from '../../runtime/native';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { childElements, type DomElement, type DomNode } from '../xml/dom';
import { domObject } from '../xml/dom-objects';
import { Facade } from './facade';

const LIST = 'DOMNodeList';
const NODES_PER_STEP = 16;

interface NodeList {
  nodes(): readonly DomNode[];
  /** Where `foreach` goes on after the node that was at `index`. */
  indexAfter(node: DomNode, index: number): number;
}

const lists = new Facade<NodeList>();

/** `foreach` goes from a node to its next sibling, so it ends at one that was removed. */
export function childNodes({ children }: DomElement): PhpObject {
  const indexAfter: NodeList['indexAfter'] = (node, index) => {
    const now = children[index] === node ? index : children.findIndex((child) => child === node);
    return now < 0 ? children.length : now + 1;
  };
  return lists.objectFor({ nodes: () => children, indexAfter }, LIST);
}

function descendantsOf(element: DomElement, found: DomElement[] = []): DomElement[] {
  for (const child of childElements(element)) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** In document order. `foreach` counts, so it skips a node after one that was removed. */
export function descendantsNamed(element: DomElement, name: string, host: Host): PhpObject {
  const nodes = (): DomElement[] => {
    const all = descendantsOf(element);
    host.spend(Math.ceil(all.length / NODES_PER_STEP));
    return all.filter((descendant) => name === '*' || descendant.name === name);
  };
  return lists.objectFor({ nodes, indexAfter: (_, index) => index + 1 }, LIST);
}

function* iterate(self: PhpObject): Iterable<[bigint, PhpValue]> {
  const list = lists.targetOf(self);
  for (let [key, index] = [0n, 0]; list; key++) {
    const node = list.nodes()[index];
    if (!node) return;
    yield [key, domObject(node)];
    index = list.indexAfter(node, index);
  }
}

const lengthOf = (list: NodeList): bigint => BigInt(list.nodes().length);

export const nodeListClass: NativeClass = {
  name: LIST,
  interfaces: ['IteratorAggregate', 'Traversable', 'Countable'],
  methods: lists.methods({
    count: lengthOf,
    item: (list, args) => domObject(list.nodes()[args.typed(0, 'index', p.int)]),
  }),
  readProperty(self, name) {
    const list = lists.targetOf(self);
    return list && name === 'length' ? lengthOf(list) : undefined;
  },
  iterate,
};
