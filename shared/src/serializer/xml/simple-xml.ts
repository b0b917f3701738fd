import { NotEvaluated } from '../../runtime/errors';
import { PhpObject, type NativeState, type PhpValue } from '../../runtime/value';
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

/** What a `SimpleXMLElement` stands for: one node, or a selection that acts as its first node. */
export class XmlView implements NativeState {
  private constructor(
    readonly kind: 'node' | 'namesakes' | 'children' | 'attributes',
    readonly nodes: readonly PayloadNode[],
    private readonly filter?: NamespaceFilter,
  ) {}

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
    return this;
  }
}

export function viewOf(value: PhpValue | undefined): XmlView | undefined {
  return value instanceof PhpObject && value.native instanceof XmlView ? value.native : undefined;
}

export function rootOf(element: PayloadElement): PayloadElement {
  return element.parent ? rootOf(element.parent) : element;
}

const STEP = /^(@)?(?:([\p{L}_][\p{L}\p{N}_.-]*):)?([\p{L}_][\p{L}\p{N}_.-]*|\*)$/u;

/** An invalid step, such as one with a space or an unknown prefix, selects nothing. */
function selectStep(
  element: PayloadElement,
  step: string,
  scope: PayloadElement['scope'],
  uri?: string,
): PayloadNode[] {
  if (step === '.') return [element];
  if (step === '..') return element.parent ? [element.parent] : [];
  const [, isAttribute, prefix, name] = STEP.exec(step) ?? [];
  if (name === undefined && /^[\w -]+$/.test(step)) return [];
  if (name === undefined) throw new NotEvaluated(`The XPath step "${step}" is not supported.`);
  if (prefix !== undefined && (uri !== undefined || !scope.has(prefix))) return [];
  const wanted = prefix === undefined ? uri : scope.get(prefix);
  const candidates: readonly PayloadNode[] = isAttribute ? element.attributes : element.children;
  if (name === '*' && wanted === undefined) return [...candidates];
  return candidates.filter((node) => node.uri === wanted && (name === '*' || node.name === name));
}

/** Follows a relative XPath of plain steps; the first one is looked for in the namespace `uri`. */
export function selectPath(from: XmlView, path: string, uri?: string): XmlView[] {
  const start = from.element;
  if (!start) return [];
  const selected = path
    .split('/')
    .reduce<PayloadNode[]>(
      (nodes, step, index) => [
        ...new Set(
          nodes.flatMap((node) =>
            node.kind === 'element' ? selectStep(node, step, start.scope, index === 0 ? uri : undefined) : [],
          ),
        ),
      ],
      [start],
    );
  return selected.map((node) => XmlView.of(node));
}
