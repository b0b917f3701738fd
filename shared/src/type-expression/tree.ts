import type { Span } from '../text/span';

/** No real type comes near this; it keeps recursion over a type bounded. */
export const MAX_DEPTH = 200;

/** Spans are offsets into the type's text; `sourceSpan` maps them to the file. */
export type ParameterNode = TypeNode | QuotedNode | LiteralNode | ListNode;

/** What stands between `<` and `>`, or `[` and `]`. While it is not closed, it runs to the end of the text. */
export interface Brackets extends Span {
  readonly closed: boolean;
  /** The offsets of its own commas, which tell the index of the parameter at a cursor. */
  readonly commas: readonly number[];
}

export interface TypeNode extends Span {
  readonly kind: 'type';
  /** As written, with a leading backslash if there is one. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly params: readonly ParameterNode[];
  readonly brackets?: Brackets;
}

export interface QuotedNode extends Span {
  readonly kind: 'string';
  /** With doubled quotes undone. */
  readonly value: string;
  readonly quote: string;
  /** Without the quotes. */
  readonly content: Span;
  readonly closed: boolean;
}

export interface LiteralNode extends Span {
  readonly kind: 'literal';
  /** `bigint` is an int and `number` a float. */
  readonly value: bigint | number | null;
}

export interface ListNode extends Span {
  readonly kind: 'list';
  readonly params: readonly ParameterNode[];
  readonly brackets: Brackets;
}

/** A node and all below it, parents first. */
export function nodesIn(node: ParameterNode | undefined): ParameterNode[] {
  const nodes: ParameterNode[] = [];
  const visit = (each: ParameterNode): void => {
    nodes.push(each);
    if ('params' in each) each.params.forEach(visit);
  };
  if (node) visit(node);
  return nodes;
}

/** The span in the type's text of a part of a quoted parameter's value. */
export function spanInQuoted(node: QuotedNode, part: Span): Span {
  const offset = (index: number): number =>
    node.content.start + index + node.value.slice(0, index).split(node.quote).length - 1;
  return { start: offset(part.start), end: offset(part.end) };
}
