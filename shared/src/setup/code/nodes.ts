import type { Project } from '../../project/project';
import { isEvaluationError, NotEvaluated, PhpThrow } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { mappedString } from '../../text/mapped-string';
import type { Span } from '../../text/span';
import {
  isNull,
  type ArrayNode,
  type Entry,
  entriesOf,
  type StringNode,
  type UnknownNode,
  type ValueNode,
} from '../../text/value-node';

/** Arrays that hold each other twice are small for PHP, but not as a tree. */
const MAX_VALUES = 200_000;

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

function nodeOf(value: PhpValue, span: Span, budget = { values: MAX_VALUES }): ValueNode {
  if (budget.values-- === 0) throw new NotEvaluated('This value has too many parts.');
  if (typeof value === 'string') return computedString(value, span);
  if (value instanceof PhpObject) return unknownNode(span, `It is a ${value.className}.`);
  if (!(value instanceof PhpArray)) return { kind: 'scalar', start: span.start, end: span.end, value };
  const isList = value.isList();
  return arrayNode(
    span,
    [...value].map(([key, item]) => ({
      key: isList ? undefined : nodeOf(key, span),
      value: nodeOf(item, span, budget),
    })),
  );
}

/** Runs the evaluator for a value that is written at `span`. */
export function computedValue(
  project: Project,
  span: Span,
  compute: (php: Interpreter) => PhpValue,
): ValueNode {
  try {
    return nodeOf(compute(new Interpreter(project.classes)), span);
  } catch (error) {
    if (!isEvaluationError(error)) throw error;
    return {
      ...unknownNode(span, error.message),
      thrown: error instanceof PhpThrow ? error.className : undefined,
    };
  }
}
