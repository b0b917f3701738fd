import { NONE } from './lists';
import type { MappedString } from './mapped-string';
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
