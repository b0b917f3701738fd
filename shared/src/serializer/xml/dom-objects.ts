/** DOM nodes as the PHP objects that handlers receive and return. */
import { NotEvaluated } from '../../runtime/errors';
import { PhpObject, type NativeState, type PhpValue } from '../../runtime/value';
import { DomAttribute, DomDocument, DomElement, DomFragment, type DomNode } from './dom';

class NodeState implements NativeState {
  constructor(readonly node: DomNode | DomDocument) {}

  copy(): NodeState {
    throw new NotEvaluated('cloning a DOM node is not supported');
  }
}

const TEXT_CLASSES = { text: 'DOMText', cdata: 'DOMCdataSection', comment: 'DOMComment' };
const objects = new WeakMap<DomNode | DomDocument, PhpObject>();

function classOf(node: DomNode | DomDocument): string {
  if (node instanceof DomDocument) return 'DOMDocument';
  if (node instanceof DomFragment) return 'DOMDocumentFragment';
  if (node instanceof DomElement) return 'DOMElement';
  return node instanceof DomAttribute ? 'DOMAttr' : TEXT_CLASSES[node.kind];
}

export function domObject(node: DomNode | DomDocument | undefined): PhpObject | null {
  if (!node) return null;
  let object = objects.get(node);
  if (!object) objects.set(node, (object = new PhpObject(classOf(node), new NodeState(node))));
  return object;
}

/** Makes the object that `new` created stand for a node. */
export function bindNode(object: PhpObject, node: DomNode): null {
  object.native = new NodeState(node);
  objects.set(node, object);
  return null;
}

export function domOf(value: PhpValue | undefined): DomNode | DomDocument | undefined {
  return value instanceof PhpObject && value.native instanceof NodeState ? value.native.node : undefined;
}
