import { childElements, type DomAttribute, type DomElement, type Namespace } from './dom';

const XML_NAMESPACE: Namespace = { prefix: 'xml', uri: 'http://www.w3.org/XML/1998/namespace' };

/** The declarations that an element sees, the nearest first. */
function visibleNamespaces(element: DomElement | undefined): Namespace[] {
  const byPrefix = new Map<string | undefined, Namespace>();
  for (let holder = element; holder; holder = holder.parent) {
    for (const namespace of holder.declarations) {
      if (!byPrefix.has(namespace.prefix)) byPrefix.set(namespace.prefix, namespace);
    }
    // libxml also offers the namespace that an ancestor itself is in.
    const own = holder === element ? undefined : holder.namespace;
    if (own && !byPrefix.has(own.prefix) && isVisible(holder, own)) byPrefix.set(own.prefix, own);
  }
  return [...byPrefix.values(), XML_NAMESPACE];
}

function isVisible(element: DomElement, namespace: Namespace): boolean {
  return namespaceByPrefix(element, namespace.prefix) === namespace;
}

export function namespaceByPrefix(
  element: DomElement | undefined,
  prefix: string | undefined,
): Namespace | undefined {
  for (let holder = element; holder; holder = holder.parent) {
    const declared = holder.declarations.find((namespace) => namespace.prefix === prefix);
    if (declared) return declared;
  }
  return prefix === XML_NAMESPACE.prefix ? XML_NAMESPACE : undefined;
}

export function namespaceByUri(element: DomElement | undefined, uri: string): Namespace | undefined {
  return visibleNamespaces(element).find((namespace) => namespace.uri === uri);
}

/** Declares `uri` under the wanted prefix or, where that is taken, under a numbered one. */
export function declareUnderFreePrefix(element: DomElement, { prefix, uri }: Namespace): Namespace {
  const stem = prefix ?? 'default';
  let free = stem;
  for (let number = 1; namespaceByPrefix(element, free); number++) free = `${stem}${number}`;
  const namespace = { prefix: free, uri };
  element.declarations.push(namespace);
  return namespace;
}

/** Points every name in a subtree at the declaration that its top sees first, as libxml does after a change. */
export function reconcile(top: DomElement): void {
  const rebind = (node: DomElement | DomAttribute): void => {
    if (!node.namespace) return;
    node.namespace = namespaceByUri(top, node.namespace.uri) ?? declareUnderFreePrefix(top, node.namespace);
  };
  const visit = (element: DomElement): void => {
    rebind(element);
    element.attributes.forEach(rebind);
    childElements(element).forEach(visit);
  };
  visit(top);
}

/** Drops the declarations of a newly attached element that its ancestors already make. */
export function dropInheritedDeclarations(element: DomElement): void {
  element.declarations = element.declarations.filter(({ prefix, uri }) => {
    const inherited = namespaceByUri(element.parent, uri);
    return !inherited || (prefix !== undefined && inherited.prefix !== prefix);
  });
}
