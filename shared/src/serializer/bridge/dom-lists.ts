/** `DOMNodeList`, as a snapshot. */
import { ArrayState, arrayStateOf } from '../../runtime/library/classes/array-state';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import { PhpArray, PhpObject } from '../../runtime/value';
import { childElements, type DomElement, type DomNode } from '../xml/dom';
import { domObject } from '../xml/dom-objects';
import { nativeMethods } from './facade';

export function nodeList(nodes: readonly DomNode[]): PhpObject {
  return new PhpObject('DOMNodeList', new ArrayState(PhpArray.list(nodes.map(domObject))));
}

/** In document order. */
export function descendantsNamed(element: DomElement, name: string): DomElement[] {
  return childElements(element).flatMap((child) => [
    ...(name === '*' || child.name === name ? [child] : []),
    ...descendantsNamed(child, name),
  ]);
}

export const nodeListClass: NativeClass = {
  name: 'DOMNodeList',
  interfaces: ['IteratorAggregate', 'Traversable', 'Countable'],
  methods: nativeMethods(arrayStateOf, {
    count: ({ size }) => BigInt(size),
    item: (nodes, args) => nodes.get(args.typed(0, 'index', p.int64)),
  }),
  readProperty: (self, name) => (name === 'length' ? BigInt(arrayStateOf(self).size) : undefined),
  iterate: (self) => arrayStateOf(self).items,
};
