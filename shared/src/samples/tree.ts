import { type ParseError, visit } from 'jsonc-parser';
import { NONE } from '../text/lists';

/** A JSON value. The library's own tree takes four times the memory, which decides the time of a large sample. */
export interface JsonNode {
  readonly type: 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';
  readonly offset: number;
  readonly length: number;
  /** Of a scalar. */
  readonly value: unknown;
  /** An array's items; an object's keys and values in turn. */
  readonly children: readonly JsonNode[];
}

interface OpenNode {
  readonly offset: number;
  /** Where its children begin among the finished nodes. */
  readonly first: number;
}

function scalarType(value: unknown): JsonNode['type'] {
  if (typeof value === 'string') return 'string';
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'null';
}

/** JSON with comments and trailing commas. With an error, the tree is of no use. */
export function readTree(text: string): { root: JsonNode | undefined; error: ParseError | undefined } {
  const finished: JsonNode[] = [];
  const open: OpenNode[] = [];
  let firstError: ParseError | undefined;
  const scalar = (value: unknown, offset: number, length: number): void =>
    void finished.push({ type: scalarType(value), offset, length, value, children: NONE });
  const begin = (offset: number): void => void open.push({ offset, first: finished.length });
  const ending = (type: 'object' | 'array') => (end: number) => {
    const { offset, first } = open.pop() ?? { offset: 0, first: 0 };
    finished.push({
      type,
      offset,
      length: end + 1 - offset,
      value: undefined,
      children: finished.splice(first),
    });
  };
  visit(
    text,
    {
      onObjectBegin: begin,
      onObjectProperty: scalar,
      onObjectEnd: ending('object'),
      onArrayBegin: begin,
      onArrayEnd: ending('array'),
      onLiteralValue: scalar,
      onError: (error, offset, length) => void (firstError ??= { error, offset, length }),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return { root: finished[0], error: firstError };
}

/** Each key with its value, repeated ones included. */
export function forEachMember(
  { children }: JsonNode,
  action: (key: JsonNode, value: JsonNode) => void,
): void {
  for (let at = 0; at < children.length; at += 2) {
    const key = children[at];
    const value = children[at + 1];
    if (key && value) action(key, value);
  }
}
