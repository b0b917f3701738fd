import { PhpThrow } from '../../runtime/errors';
import type { Location } from '../../text/span';

/** A namespace declaration. The default namespace has no prefix. */
export interface Namespace {
  readonly prefix: string | undefined;
  uri: string;
}

export class DomAttribute {
  constructor(
    readonly name: string,
    public value: string,
    public namespace?: Namespace,
  ) {}
}

export class DomText {
  parent: DomElement | undefined;

  constructor(
    public text: string,
    readonly kind: 'text' | 'cdata' | 'comment' = 'text',
  ) {}
}

export class DomElement {
  parent: DomElement | undefined;
  /** Set on the root and on what a document creates; others are in the document of their parent. */
  document: DomDocument | undefined;
  namespace: Namespace | undefined;
  declarations: Namespace[] = [];
  attributes: DomAttribute[] = [];
  readonly children: (DomElement | DomText)[] = [];

  /** Without a namespace, `name` may hold a prefix that nothing declares. */
  constructor(readonly name: string) {}
}

/** Appending it moves its children. */
export class DomFragment extends DomElement {
  constructor() {
    super('#document-fragment');
  }
}

export class DomDocument {
  root: DomElement | undefined;
  /** The declaration of the property that an element or attribute stands for. */
  readonly origins = new Map<DomElement | DomAttribute, Location>();
}

export function ownedBy(document: DomDocument, element: DomElement): DomElement {
  element.document = document;
  return element;
}

export type DomNode = DomElement | DomText | DomAttribute;

const NAME_START = 'A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u1FFF\\u3041-\\uD7A3';
const LOCAL_NAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}0-9.\\u00B7-]*`;
const NAME = new RegExp(`^(?::|${LOCAL_NAME})(?:[:0-9.-]|[\\u0300-\\u036F${NAME_START}\\u00B7])*$`);
const QUALIFIED_NAME = new RegExp(`^(?:(${LOCAL_NAME}):)?(${LOCAL_NAME})$`);

export function checkName(name: string): string {
  if (!NAME.test(name)) throw new PhpThrow('DOMException', 'Invalid Character Error');
  return name;
}

/** The prefix and local part of a name that is to be put in the namespace `uri`. */
export function splitName(name: string, uri: string): { prefix: string | undefined; local: string } {
  if (uri === '' && !name.includes(':')) checkName(name);
  const [, prefix, local] = QUALIFIED_NAME.exec(name) ?? [];
  if (local === undefined || (prefix !== undefined && uri === '')) {
    throw new PhpThrow('DOMException', 'Namespace Error');
  }
  return { prefix, local };
}

export function qualifiedName({ name, namespace }: DomElement | DomAttribute): string {
  return namespace?.prefix === undefined ? name : `${namespace.prefix}:${name}`;
}

export function childElements(element: DomElement): DomElement[] {
  return element.children.filter((child) => child instanceof DomElement);
}

export function detach(node: DomElement | DomText): void {
  const siblings = node.parent?.children;
  siblings?.splice(siblings.lastIndexOf(node), 1);
  node.parent = undefined;
}

export function textContent(node: DomNode): string {
  if (node instanceof DomAttribute) return node.value;
  return node instanceof DomText ? node.text : node.children.map(textContent).join('');
}

/** As `DOMNode::getNodePath()` spells it. */
export function nodePath(element: DomElement): string {
  const step = element.namespace && element.namespace.prefix === undefined ? '*' : qualifiedName(element);
  const namesakes = (element.parent ? childElements(element.parent) : []).filter(
    (sibling) => step === '*' || qualifiedName(sibling) === step,
  );
  const position = namesakes.length > 1 ? `[${namesakes.indexOf(element) + 1}]` : '';
  return `${element.parent ? nodePath(element.parent) : ''}/${step}${position}`;
}
