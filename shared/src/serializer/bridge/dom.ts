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
  DomFragment,
  DomText,
  nodePath,
  ownedBy,
  qualifiedName,
  textContent,
  type DomNode,
} from '../xml/dom';
import { bindNode, domObject, domOf } from '../xml/dom-objects';
import {
  append,
  createElement,
  createElementIn,
  declareNamespace,
  setAttribute,
  setAttributeIn,
} from '../xml/edit';
import { namespaceByPrefix, namespaceByUri } from '../xml/namespaces';
import { parsePayload } from '../xml/payload';
import { copyInto } from '../xml/payload-dom';
import { childNodes, descendantsNamed } from './dom-lists';
import { nativeMethods, type Arguments, type Methods } from './facade';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function requireElement(value: PhpValue): DomElement {
  const node = domOf(value);
  if (!(node instanceof DomElement)) throw new NotEvaluated('only an element is supported here');
  return node;
}

/** libxml reads entity references in the values of `createElement()`, `->value` and `->nodeValue`. */
export function expandReferences(text: string): string {
  return text.replace(/&(?:(\w+);)?/g, (_, name?: string) => {
    const character = ENTITIES.get(name ?? '');
    if (character === undefined)
      throw new NotEvaluated(`libxml reads the "&" in "${text}" as an entity reference`);
    return character;
  });
}

function withText(element: DomElement, text: string | undefined): DomElement {
  if (text) append(element, new DomText(expandReferences(text)));
  return element;
}

function attributeOf(element: DomElement, name: string): DomAttribute | undefined {
  return element.attributes.find((attribute) => qualifiedName(attribute) === name);
}

const documentMethods: Methods<DomDocument> = {
  createElement: (document, args) =>
    domObject(ownedBy(document, withText(createElement(args.text(0, 'localName')), args.optionalText(1)))),
  createElementNS(document, args) {
    const [uri, name] = [args.optionalText(0), args.text(1, 'qualifiedName')];
    const element = uri === undefined ? createElement(name) : createElementIn(uri, name);
    return domObject(ownedBy(document, withText(element, args.optionalText(2))));
  },
  createDocumentFragment: (document) => domObject(ownedBy(document, new DomFragment())),
  createTextNode: (_, args) => domObject(new DomText(args.text(0, 'data'))),
  createCDATASection: (_, args) => domObject(new DomText(args.text(0, 'data'), 'cdata')),
  createComment: (_, args) => domObject(new DomText(args.text(0, 'data'), 'comment')),
  createAttribute: (_, args) => domObject(new DomAttribute(checkName(args.text(0, 'localName')), '')),
  lookupPrefix: ({ root }, args) => namespaceByUri(root, args.text(0, 'namespace'))?.prefix,
  appendChild(document, args) {
    if (document.root) throw new NotEvaluated('a second root element is not supported');
    return domObject((document.root = ownedBy(document, requireElement(args.value(0)))));
  },
};

const elementMethods: Methods<DomElement> = {
  appendChild(element, args) {
    append(element, requireNode(args.value(0)));
    return args.value(0);
  },
  insertBefore(element, args) {
    const [node, next] = [requireNode(args.value(0)), domOf(args.value(1))];
    const count =
      node instanceof DomFragment ? node.children.length : Number(!(node instanceof DomAttribute));
    append(element, node);
    const index = element.children.findIndex((child) => child === next);
    if (index >= 0 && count > 0) element.children.splice(index, 0, ...element.children.splice(-count));
    return args.value(0);
  },
  removeChild(_, args) {
    const node = domOf(args.value(0));
    detach(node instanceof DomText ? node : requireElement(args.value(0)));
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
  getElementsByTagName: (element, args) =>
    descendantsNamed(element, args.text(0, 'qualifiedName'), args.host),
  getNodePath: nodePath,
  lookupPrefix: (element, args) => namespaceByUri(element, args.text(0, 'namespace'))?.prefix,
  lookupNamespaceURI: (element, args) => namespaceByPrefix(element, args.optionalText(0))?.uri,
};

const fragmentMethods: Methods<DomElement> = {
  ...elementMethods,
  appendXML(fragment, args) {
    const { root } = parsePayload(`<fragment>${args.text(0, 'data')}</fragment>`);
    if (!root) throw new NotEvaluated('appending malformed XML is not supported');
    copyInto(fragment, root);
    return true;
  },
};

function constructorOf(create: (args: Arguments) => DomNode): NonNullable<NativeClass['methods']> {
  return nativeMethods((self) => self, { __construct: (self, args) => bindNode(self, create(args)) });
}

function newElement(args: Arguments): DomElement {
  const [name, uri] = [args.text(0, 'qualifiedName'), args.optionalText(2)];
  return withText(uri ? createElementIn(uri, name) : createElement(name), args.optionalText(1));
}

function textClass(name: string, parent: string, kind: DomText['kind']): NativeClass {
  return { name, parent, methods: constructorOf((args) => new DomText(args.optionalText(0) ?? '', kind)) };
}

function documentOf({ document, parent }: DomElement): DomDocument | undefined {
  return document ?? (parent && documentOf(parent));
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
  if (name === 'childNodes') return childNodes(node);
  if (name === 'ownerDocument') return domObject(documentOf(node)) ?? undefined;
  if (name === 'firstChild' || name === 'lastChild')
    return domObject(node.children.at(name === 'firstChild' ? 0 : -1));
  if (name !== 'parentNode') return undefined;
  return domObject(node.document?.root === node ? node.document : node.parent);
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
  else if (node instanceof DomElement) {
    for (const child of node.children.toReversed()) detach(child);
    if (text || name === 'textContent') append(node, new DomText(text));
  }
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
  {
    name: 'DOMElement',
    parent: 'DOMNode',
    methods: new Map([
      ...constructorOf(newElement),
      ...nativeMethods(nodeOfClass(DomElement), elementMethods),
    ]),
  },
  {
    name: 'DOMDocumentFragment',
    parent: 'DOMNode',
    methods: nativeMethods(nodeOfClass(DomElement), fragmentMethods),
  },
  { name: 'DOMAttr', parent: 'DOMNode' },
  { name: 'DOMCharacterData', parent: 'DOMNode' },
  textClass('DOMComment', 'DOMCharacterData', 'comment'),
  textClass('DOMText', 'DOMCharacterData', 'text'),
  textClass('DOMCdataSection', 'DOMText', 'cdata'),
].map((native) => ({ ...native, readProperty, writeProperty }));
