import { touches } from '../../text/span';
import { nodesIn, type Brackets, type QuotedNode, type TypeNode } from '../../type-expression/tree';

/** A place between the angle brackets of a type. */
export interface ParameterCursor {
  /** The whole type expression, and the cursor's index in it. */
  readonly text: string;
  readonly index: number;
  readonly type: TypeNode;
  /** Which of the type's parameters it is in, from 0. */
  readonly position: number;
  /** Set between the quotes of a quoted parameter. */
  readonly quoted?: QuotedNode;
}

function isInside(brackets: Brackets | undefined, index: number): boolean {
  return !!brackets && brackets.start < index && index < brackets.end + (brackets.closed ? 0 : 1);
}

export function typesIn(root: TypeNode | undefined): TypeNode[] {
  return nodesIn(root).filter((node) => node.kind === 'type');
}

/** The innermost type whose parameters hold `index`. */
export function parameterCursorAt(
  text: string,
  root: TypeNode | undefined,
  index: number,
): ParameterCursor | undefined {
  const type = typesIn(root).findLast((node) => isInside(node.brackets, index));
  if (!type?.brackets) return undefined;
  const position = type.brackets.commas.filter((comma) => comma < index).length;
  const quoted = nodesIn(type)
    .filter((node) => node.kind === 'string')
    .find((node) => touches(node.content, index));
  return { text, index, type, position, quoted };
}

/** The class that `enum<…>` names, in quotes or without. */
export function enumParameter({ name, params: [first] }: TypeNode): string | undefined {
  if (name !== 'enum') return undefined;
  return first?.kind === 'string' ? first.value : first?.kind === 'type' ? first.name : undefined;
}
