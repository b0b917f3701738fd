import { NONE } from './lists';
import { mappedString, type MappedString } from './mapped-string';
import type { Span } from './span';

/** Written data with its place, whether it came from PHP, a docblock, YAML or XML. Spans include quotes. */
export type ValueNode = StringNode | ScalarNode | ArrayNode | ObjectNode | UnknownNode;

export interface StringNode extends Span {
  readonly kind: 'string';
  readonly string: MappedString;
}

/** `bigint` is PHP's int and `number` its float. */
export interface ScalarNode extends Span {
  readonly kind: 'scalar';
  readonly value: null | boolean | bigint | number;
}

export interface Entry {
  /** Absent in a list. */
  readonly key?: ValueNode;
  readonly value: ValueNode;
}

export interface ArrayNode extends Span {
  readonly kind: 'array';
  readonly entries: readonly Entry[];
}

/** `new Foo(...)` in an attribute, or a nested annotation. Named arguments have a key. */
export interface ObjectNode extends Span {
  readonly kind: 'object';
  readonly className: string;
  readonly nameSpan: Span;
  readonly entries: readonly Entry[];
}

/** Half-typed, or computed from something that cannot be read. */
export interface UnknownNode extends Span {
  readonly kind: 'unknown';
  readonly reason: string;
  /** The exception's class, when computing it fails in real PHP too; `reason` is then its message. */
  readonly thrown?: string;
  /** Set for a YAML tag such as `!php/const Foo::BAR`, which only a project can resolve. */
  readonly tag?: { readonly name: string; readonly value: ValueNode };
}

export function textOf(node: ValueNode | undefined): string | undefined {
  return node?.kind === 'string' ? node.string.text : undefined;
}

export function entriesOf(node: ValueNode | undefined): readonly Entry[] {
  return node?.kind === 'array' || node?.kind === 'object' ? node.entries : NONE;
}

/** An entry's key as text, whether it was written as a string or an integer. */
export function keyOf({ key }: Entry): string | undefined {
  return key?.kind === 'scalar' && typeof key.value === 'bigint' ? String(key.value) : textOf(key);
}

/** The value under a path of keys. */
export function valueAt(node: ValueNode | undefined, ...keys: readonly string[]): ValueNode | undefined {
  return keys.reduce(
    (parent, key) => entriesOf(parent).findLast((entry) => keyOf(entry) === key)?.value,
    node,
  );
}

export function isNull(node: ValueNode | undefined): boolean {
  return node?.kind === 'scalar' && node.value === null;
}

export function computedString(text: string, { start, end }: Span): StringNode {
  return { kind: 'string', start, end, string: mappedString(text, { start, end }, 'computed') };
}

export function unknownNode({ start, end }: Span, reason: string): UnknownNode {
  return { kind: 'unknown', start, end, reason };
}

export function arrayNode({ start, end }: Span, entries: readonly Entry[]): ArrayNode {
  return { kind: 'array', start, end, entries };
}

/** Fields without a value are left out. */
export function recordNode(span: Span, fields: Readonly<Record<string, ValueNode | undefined>>): ArrayNode {
  const entries = Object.entries(fields).flatMap(([name, value]) =>
    value ? [{ key: computedString(name, value), value }] : [],
  );
  return arrayNode(span, entries);
}

/** The items of a list, or a lone value as a list of one. */
export function itemsOf(node: ValueNode | undefined): ValueNode[] {
  if (node?.kind === 'array') return entriesOf(node).map((entry) => entry.value);
  return node && !isNull(node) ? [node] : [];
}

export function flagOf(node: ValueNode | undefined): boolean | undefined {
  return node?.kind === 'scalar' && node.value !== null ? Boolean(node.value) : undefined;
}

export function integerOf(node: ValueNode | undefined): number | undefined {
  if (node?.kind === 'string' && /^-?\d+$/.test(node.string.text)) return Number(node.string.text);
  return node?.kind === 'scalar' && typeof node.value === 'bigint' ? Number(node.value) : undefined;
}

/** The same value, as if it were written at `span`: for one that comes from another file. */
export function relocated(node: ValueNode, span: Span): ValueNode {
  const { start, end } = span;
  if (node.kind === 'string') return computedString(node.string.text, span);
  if (node.kind === 'scalar' || node.kind === 'unknown') return { ...node, start, end };
  const entries = node.entries.map(({ key, value }) => ({
    key: key && relocated(key, span),
    value: relocated(value, span),
  }));
  return { ...node, start, end, entries };
}

/** An argument of `new` or of an annotation, by its position or its name. */
export function argumentNode(
  object: ValueNode | undefined,
  position: number,
  name: string,
): ValueNode | undefined {
  const positional = entriesOf(object)[position];
  return valueAt(object, name) ?? (positional?.key ? undefined : positional?.value);
}
