/** The part of PHP's DOM that XML handlers use. */
import { isScalarOrNull, scalarToString } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import type { NativeClass } from '../../runtime/native';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { requireNode } from '../write/xml-cursor';
import {
  checkName,
  detach,
  DomAttribute,
  DomDocument,
  DomElement,
  DomText,
  nodePath,
  qualifiedName,
  textContent,
} from '../xml/dom';
import { domObject, domOf } from '../xml/dom-objects';
import {
  append,
  createElement,
  createElementIn,
  declareNamespace,
  setAttribute,
  setAttributeIn,
} from '../xml/edit';
import { namespaceByPrefix, namespaceByUri } from '../xml/namespaces';
import { nativeMethods, type Methods } from './facade';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function requireElement(value: PhpValue): DomElement {
  const node = domOf(value);
  if (!(node instanceof DomElement)) throw new NotEvaluated('only an element is supported here');
  return node;
}

/** libxml reads entity references in the values of `createElement()`, `->value` and `->nodeValue`. */
function expandReferences(text: string): string {
  return text.replace(/&(?:(\w+);)?/g, (_, name?: string) => {
    const character = ENTITIES.get(name ?? '');
    if (character === undefined)
      throw new NotEvaluated(`libxml reads the "&" in "${text}" as an entity reference`);
    return character;
  });
}

function withText(element: DomElement, text: string | undefined): PhpObject | null {
  if (text) append(element, new DomText(expandReferences(text)));
  return domObject(element);
}

function attributeOf(element: DomElement, name: string): DomAttribute | undefined {
  return element.attributes.find((attribute) => qualifiedName(attribute) === name);
}

const documentMethods: Methods<DomDocument> = {
  createElement: (_, args) => withText(createElement(args.text(0, 'localName')), args.optionalText(1)),
  createElementNS(_, args) {
    const [uri, name] = [args.optionalText(0), args.text(1, 'qualifiedName')];
    return withText(
      uri === undefined ? createElement(name) : createElementIn(uri, name),
      args.optionalText(2),
    );
  },
  createTextNode: (_, args) => domObject(new DomText(args.text(0, 'data'))),
  createCDATASection: (_, args) => domObject(new DomText(args.text(0, 'data'), 'cdata')),
  createComment: (_, args) => domObject(new DomText(args.text(0, 'data'), 'comment')),
  createAttribute: (_, args) => domObject(new DomAttribute(checkName(args.text(0, 'localName')), '')),
  lookupPrefix: ({ root }, args) => namespaceByUri(root, args.text(0, 'namespace'))?.prefix,
  appendChild(document, args) {
    if (document.root) throw new NotEvaluated('a second root element is not supported');
    return domObject((document.root = requireElement(args.value(0))));
  },
};

const elementMethods: Methods<DomElement> = {
  appendChild(element, args) {
    append(element, requireNode(args.value(0)));
    return args.value(0);
  },
  insertBefore(element, args) {
    const [node, next] = [requireNode(args.value(0)), domOf(args.value(1))];
    append(element, node);
    const index = element.children.findIndex((child) => child === next);
    if (index >= 0 && !(node instanceof DomAttribute))
      element.children.splice(index, 0, ...element.children.splice(-1));
    return args.value(0);
  },
  removeChild(_, args) {
    detach(requireElement(args.value(0)));
    return args.value(0);
  },
  setAttribute: (element, args) =>
    domObject(setAttribute(element, args.text(0, 'qualifiedName'), args.text(1, 'value'))),
  setAttributeNS(element, args) {
    const [uri, name, value] = [
      args.optionalText(0) ?? '',
      args.text(1, 'qualifiedName'),
      args.text(2, 'value'),
    ];
    if (uri === XMLNS_NAMESPACE) declareNamespace(element, name.split(':')[1], value);
    else setAttributeIn(element, uri, name, value);
    return null;
  },
  getAttribute: (element, args) => attributeOf(element, args.text(0))?.value ?? '',
  hasAttribute: (element, args) => attributeOf(element, args.text(0)) !== undefined,
  removeAttribute(element, args) {
    const removed = attributeOf(element, args.text(0));
    element.attributes = element.attributes.filter((attribute) => attribute !== removed);
    return removed !== undefined;
  },
  hasAttributes: ({ attributes }) => attributes.length > 0,
  hasChildNodes: ({ children }) => children.length > 0,
  getNodePath: nodePath,
  lookupPrefix: (element, args) => namespaceByUri(element, args.text(0, 'namespace'))?.prefix,
  lookupNamespaceURI: (element, args) => namespaceByPrefix(element, args.optionalText(0))?.uri,
};

/** Elements do not know their document; all that code can tell of it is its root. */
function documentAround(element: DomElement): DomDocument {
  return element.parent
    ? documentAround(element.parent)
    : Object.assign(new DomDocument(), { root: element });
}

function readProperty(self: PhpObject, name: string): PhpValue | undefined {
  const node = domOf(self);
  if (!node) return undefined;
  if (node instanceof DomDocument) return name === 'documentElement' ? domObject(node.root) : undefined;
  if (['nodeValue', 'textContent', 'value', 'data'].includes(name)) return textContent(node);
  if (node instanceof DomText) return undefined;
  if (name === 'nodeName' || name === 'tagName') return qualifiedName(node);
  if (name === 'localName' || name === 'name') return node.name;
  if (name === 'namespaceURI') return node.namespace?.uri ?? null;
  if (node instanceof DomAttribute) return undefined;
  if (name === 'ownerDocument') return domObject(documentAround(node));
  if (name === 'firstChild' || name === 'lastChild')
    return domObject(node.children.at(name === 'firstChild' ? 0 : -1));
  return name === 'parentNode' && node.parent ? domObject(node.parent) : undefined;
}

function writeProperty(self: PhpObject, name: string, value: PhpValue): boolean {
  const node = domOf(self);
  if (!['nodeValue', 'textContent', 'value', 'data'].includes(name) || !isScalarOrNull(value)) {
    throw new NotEvaluated(`assigning this to ${self.className}::$${name} is not supported`);
  }
  const given = scalarToString(value);
  const text = node instanceof DomText || name === 'textContent' ? given : expandReferences(given);
  if (node instanceof DomText) node.text = text;
  else if (node instanceof DomAttribute) node.value = text;
  else if (node instanceof DomElement)
    node.children.splice(0, Infinity, ...(text ? [new DomText(text)] : []));
  return true;
}

function nodeOfClass<Node>(kind: new (name: string) => Node): (self: PhpObject) => Node | undefined {
  return (self) => {
    const node = domOf(self);
    return node instanceof kind ? node : undefined;
  };
}

export const domClasses: readonly NativeClass[] = [
  { name: 'DOMNode' },
  {
    name: 'DOMDocument',
    parent: 'DOMNode',
    methods: nativeMethods(nodeOfClass(DomDocument), documentMethods),
  },
  { name: 'DOMElement', parent: 'DOMNode', methods: nativeMethods(nodeOfClass(DomElement), elementMethods) },
  { name: 'DOMAttr', parent: 'DOMNode' },
  { name: 'DOMCharacterData', parent: 'DOMNode' },
  { name: 'DOMComment', parent: 'DOMCharacterData' },
  { name: 'DOMText', parent: 'DOMCharacterData' },
  { name: 'DOMCdataSection', parent: 'DOMText' },
].map((native) => ({ ...native, readProperty, writeProperty }));
