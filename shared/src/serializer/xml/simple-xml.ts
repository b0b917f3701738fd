import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from '../../runtime/value';
import { VisibleState } from '../../runtime/visible-state';
import type { PayloadElement, PayloadNode } from './payload';

/** The namespace that a `SimpleXMLElement` looks at. Without one it sees the names that have no prefix. */
export interface NamespaceFilter {
  readonly value: string;
  readonly isPrefix: boolean;
}

export function inNamespace(value: string | undefined, isPrefix = false): NamespaceFilter | undefined {
  return value ? { value, isPrefix } : undefined;
}

function passes(node: PayloadNode, filter: NamespaceFilter | undefined): boolean {
  return filter ? (filter.isPrefix ? node.prefix : node.uri) === filter.value : node.prefix === undefined;
}

function attributeProperties(attributes: readonly PayloadNode[]): PhpArray {
  const values = PhpArray.from(attributes.map(({ name, text }) => [name, text]));
  return PhpArray.from(values.size > 0 ? [['@attributes', values]] : []);
}

/** Neither CDATA nor white space counts. */
function startsWithText(node: PayloadNode): boolean {
  const first = node.kind === 'element' ? node.content[0] : undefined;
  return first?.kind === 'text' && /[^ \t\r\n]/.test(first.text);
}

/** What a `SimpleXMLElement` stands for: one node, or a selection that acts as its first node. */
export class XmlView extends VisibleState {
  private constructor(
    readonly kind: 'node' | 'namesakes' | 'children' | 'attributes',
    readonly nodes: readonly PayloadNode[],
    private readonly filter?: NamespaceFilter,
  ) {
    super();
  }

  static of(node: PayloadNode, filter?: NamespaceFilter): XmlView {
    return new XmlView('node', [node], filter);
  }

  get node(): PayloadNode | undefined {
    return this.nodes[0];
  }

  get element(): PayloadElement | undefined {
    return this.node?.kind === 'element' ? this.node : undefined;
  }

  get text(): string {
    return this.node?.text ?? '';
  }

  get content(): { text: string; isTruthy: boolean } {
    return { text: this.text, isTruthy: this.kind === 'node' ? this.isFilled : this.node !== undefined };
  }

  /** An element that holds nothing but CDATA is false, like an empty one. */
  private get isFilled(): boolean {
    const { element, filter } = this;
    if (!element || this.items().length > 0 || this.attributes(filter).node) return true;
    return element.content.some(
      ({ kind }, _, all) => kind === 'comment' || (kind === 'text' && all.length === 1),
    );
  }

  children(filter: NamespaceFilter | undefined): XmlView {
    return new XmlView(
      'children',
      this.element?.children.filter((child) => passes(child, filter)) ?? [],
      filter,
    );
  }

  attributes(filter: NamespaceFilter | undefined): XmlView {
    const attributes = this.element?.attributes.filter((attribute) => passes(attribute, filter));
    return new XmlView('attributes', attributes ?? [], filter);
  }

  /** `$xml->name`. */
  named(name: string): XmlView {
    const among = this.kind === 'children' || this.kind === 'attributes' ? this : this.children(this.filter);
    const namesakes = among.nodes.filter((node) => node.name === name);
    return new XmlView('namesakes', namesakes, this.filter);
  }

  /** `$xml['name']`. */
  attribute(name: string): XmlView | undefined {
    return (this.kind === 'attributes' ? this : this.attributes(this.filter)).named(name).items()[0];
  }

  /** What `foreach` yields. */
  items(): XmlView[] {
    const { nodes } = this.kind === 'node' ? this.children(this.filter) : this;
    return nodes.map((node) => XmlView.of(node, this.filter));
  }

  toObject(): PhpObject {
    return new PhpObject('SimpleXMLElement', this);
  }

  copy(): XmlView {
    throw new NotEvaluated('cloning a SimpleXMLElement is not supported');
  }

  compareTo(other: NativeState): number {
    return other instanceof XmlView && other.node === this.node ? 0 : 1;
  }

  /** What `(array)` and `json_encode()` show. */
  visibleProperties(): PhpArray {
    const { kind, nodes, element } = this;
    if (kind === 'attributes') return attributeProperties(nodes);
    if (kind === 'node' && !element) return PhpArray.list([this.text]);
    if (nodes.length === 0 && kind === 'namesakes') return new PhpArray();
    if (
      kind === 'children' ||
      nodes.length > 1 ||
      !element ||
      element.content.some((part) => part.kind === 'comment')
    )
      throw new NotEvaluated('listing the properties of this selection of XML is not supported');
    const properties = attributeProperties(this.attributes(this.filter).nodes);
    if (element.content.length === 1 && startsWithText(element)) properties.push(element.text);
    for (const child of this.children(this.filter).nodes) {
      const value = startsWithText(child) ? child.text : XmlView.of(child, this.filter).toObject();
      const earlier = properties.get(child.name);
      if (earlier instanceof PhpArray) earlier.push(value);
      else properties.set(child.name, earlier === undefined ? value : PhpArray.list([earlier, value]));
    }
    return properties;
  }
}

export function viewOf(value: PhpValue | undefined): XmlView | undefined {
  return value instanceof PhpObject && value.native instanceof XmlView ? value.native : undefined;
}

export function rootOf(element: PayloadElement): PayloadElement {
  return element.parent ? rootOf(element.parent) : element;
}
