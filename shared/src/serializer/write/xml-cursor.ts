import type { PropertyMetadata } from '../../metadata/model';
import { PhpThrow } from '../../runtime/errors';
import { hashText } from '../../runtime/library/functions/encodings';
import type { PhpValue } from '../../runtime/value';
import type { OutputSettings } from '../../setup/settings';
import { argumentError, emptyStackError } from '../exceptions';
import { placeOf } from '../properties';
import type { ObjectLayout } from '../run';
import { DomDocument, ownedBy, type DomElement, type DomNode } from '../xml/dom';
import { domOf } from '../xml/dom-objects';
import { append, createElement, createElementIn, setAttribute, setAttributeIn } from '../xml/edit';
import { namespaceByPrefix, namespaceByUri } from '../xml/namespaces';

function inventedPrefix(uri: string): string {
  return `ns-${hashText('sha1', uri).slice(0, 8)}`;
}

function callOnNull(method: string): PhpThrow {
  return new PhpThrow('Error', `Call to a member function ${method}() on null`);
}

/** The node that a handler returned. */
export function requireNode(value: PhpValue): DomNode {
  const node = domOf(value);
  if (node instanceof DomDocument) throw new PhpThrow('DOMException', 'Hierarchy Request Error');
  if (node) return node;
  throw argumentError({ method: 'DOMNode::appendChild', position: 1, name: 'node', type: 'DOMNode' }, value);
}

/** The document being written and the element that is open in it. */
export class XmlCursor {
  readonly document = new DomDocument();
  /** The outermost first. */
  readonly open: DomElement[] = [];

  constructor(private readonly settings: OutputSettings) {}

  get current(): DomElement {
    const element = this.open.at(-1);
    if (!element) throw callOnNull('appendChild');
    return element;
  }

  /** Opens the root that a class asks for, or the given or the configured one. */
  createRoot(layout?: ObjectLayout, fallback: ObjectLayout['xmlRoot'] = {}): DomElement {
    const own = layout?.xmlRoot.name ? layout : undefined;
    const { name, namespace, prefix } = own?.xmlRoot ?? fallback;
    const rootName = name || this.settings.xmlRootName;
    const uri = namespace || (own ? own.xmlNamespaces.get('') : this.settings.xmlRootNamespace);
    const root = uri
      ? createElementIn(uri, prefix === undefined ? rootName : `${prefix}:${rootName}`)
      : createElement(rootName);
    this.openRoot(root);
    return root;
  }

  openRoot(root: DomElement): void {
    this.document.root ??= ownedBy(this.document, root);
    this.open.push(root);
  }

  /** Adds an element to the open one, and opens it. */
  openChild(name: string, uri: string | undefined, origin?: PropertyMetadata): DomElement {
    const element = this.elementIn(name, uri);
    append(this.current, element);
    this.open.push(element);
    const location = placeOf(origin);
    if (location) this.document.origins.set(element, location);
    return element;
  }

  close(): void {
    if (!this.open.pop()) throw emptyStackError();
  }

  /** Adds the result of a visit to the open element. Objects and arrays write themselves, and give null. */
  appendResult(result: PhpValue): void {
    if (result !== null) append(this.current, requireNode(result));
  }

  setAttribute(element: DomElement, name: string, value: string, property: PropertyMetadata): void {
    const uri = property.xml.namespace;
    const attribute =
      uri === undefined
        ? setAttribute(element, name, value)
        : setAttributeIn(
            element,
            uri,
            `${namespaceByUri(element, uri)?.prefix ?? inventedPrefix(uri)}:${name}`,
            value,
          );
    const location = placeOf(property);
    if (attribute && location) this.document.origins.set(attribute, location);
  }

  private elementIn(name: string, uri: string | undefined): DomElement {
    if (uri && this.open.length === 0) throw callOnNull('lookupNamespaceUri');
    const defaultUri = namespaceByPrefix(this.current, undefined)?.uri;
    if (uri === undefined || (uri === '' && !defaultUri)) return createElement(name);
    if (uri === '' || uri === defaultUri) return createElementIn(uri, name);
    const prefix =
      namespaceByUri(this.current, uri)?.prefix ?? namespaceByUri(this.document.root, uri)?.prefix;
    return createElementIn(uri, `${prefix ?? inventedPrefix(uri)}:${name}`);
  }
}
