import { PhpThrow } from '../../runtime/errors';
import {
  checkName,
  detach,
  DomAttribute,
  DomElement,
  DomFragment,
  splitName,
  type DomNode,
  type Namespace,
} from './dom';
import {
  declareUnderFreePrefix,
  dropInheritedDeclarations,
  namespaceByPrefix,
  namespaceByUri,
  reconcile,
} from './namespaces';

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

export function createElement(name: string): DomElement {
  return new DomElement(checkName(name));
}

export function createElementIn(uri: string, name: string): DomElement {
  const { prefix, local } = splitName(name, uri);
  const element = new DomElement(local);
  element.namespace = namespaceByUri(element, uri);
  if (!element.namespace) element.declarations.push((element.namespace = { prefix, uri }));
  return element;
}

export function append(parent: DomElement, node: DomNode): void {
  if (node instanceof DomAttribute) {
    parent.attributes = [...parent.attributes.filter(({ name }) => name !== node.name), node];
    return;
  }
  if (node instanceof DomFragment) {
    for (const child of [...node.children]) append(parent, child);
    return;
  }
  if (node instanceof DomElement) adopt(parent, node);
  else detach(node);
  node.parent = parent;
  parent.children.push(node);
}

function adopt(parent: DomElement, element: DomElement): void {
  for (let ancestor: DomElement | undefined = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor === element) throw new PhpThrow('DOMException', 'Hierarchy Request Error');
  }
  detach(element);
  element.parent = parent;
  dropInheritedDeclarations(element);
  reconcile(element);
}

function putAttribute(element: DomElement, name: string, value: string, namespace?: Namespace): DomAttribute {
  let attribute = element.attributes.find(
    (old) => old.name === name && old.namespace?.uri === namespace?.uri,
  );
  if (!attribute) element.attributes.push((attribute = new DomAttribute(name, value)));
  attribute.value = value;
  attribute.namespace = namespace;
  return attribute;
}

/** `DOMElement::setAttribute()`. Setting `xmlns` makes a declaration instead of an attribute. */
export function setAttribute(element: DomElement, name: string, value: string): DomAttribute | undefined {
  if (name === '') {
    throw new PhpThrow(
      'ValueError',
      'DOMElement::setAttribute(): Argument #1 ($qualifiedName) cannot be empty',
    );
  }
  if (checkName(name) === 'xmlns') {
    const declared = element.declarations.some(({ prefix }) => prefix === undefined);
    if (!declared) element.declarations.push({ prefix: undefined, uri: value });
    return undefined;
  }
  const [, prefix, local] = /^([^:]+):(.+)$/.exec(name) ?? [];
  const namespace = prefix === undefined ? undefined : namespaceByPrefix(element, prefix);
  return putAttribute(element, namespace && local ? local : name, value, namespace);
}

/** `DOMElement::setAttributeNS()` for an ordinary attribute. */
export function setAttributeIn(element: DomElement, uri: string, name: string, value: string): DomAttribute {
  const { prefix, local } = splitName(name, uri);
  if (uri === '') return putAttribute(element, local, value);
  const visible = namespaceByUri(element, uri);
  if (!visible) return putAttribute(element, local, value, declareForAttribute(element, { prefix, uri }));
  return putAttribute(
    element,
    local,
    value,
    visible.prefix === undefined ? prefixedTwin(element, visible) : visible,
  );
}

function declareForAttribute(element: DomElement, namespace: Namespace): Namespace {
  if (
    namespace.prefix === undefined ||
    element.declarations.some(({ prefix }) => prefix === namespace.prefix)
  ) {
    throw new PhpThrow('DOMException', 'Namespace Error');
  }
  element.declarations.push(namespace);
  reconcile(element);
  return namespace;
}

/** An attribute cannot use the default namespace. It takes a prefix declared beside that, or gets `default`. */
function prefixedTwin(element: DomElement, byDefault: Namespace): Namespace {
  let holder: DomElement | undefined = element;
  while (holder && !holder.declarations.includes(byDefault)) holder = holder.parent;
  const twin = holder?.declarations.find(({ prefix, uri }) => prefix !== undefined && uri === byDefault.uri);
  return twin ?? declareUnderFreePrefix(element, byDefault);
}

/** Sets `xmlns` or `xmlns:prefix`. */
export function declareNamespace(element: DomElement, prefix: string | undefined, uri: string): void {
  if (prefix !== undefined) splitName(`xmlns:${prefix}`, 'xmlns');
  const declared = element.declarations.find((namespace) => namespace.prefix === prefix);
  if (declared) {
    declared.uri = uri;
  } else if (prefix !== 'xml') {
    element.declarations.push({ prefix, uri });
    reconcile(element);
  }
}
