import type { Expression } from '../../php/ast';
import { flagOf } from '../../text/value-node';
import { type CodeBlock, expressionsIn } from './blocks';
import { readValue } from './read-value';

/** Whether a condition always holds or never does. A property or a method may differ from object to object. */
export function constantTruth(block: CodeBlock, condition: Expression): boolean | undefined {
  const parts = expressionsIn([{ ...condition, kind: 'expression', expression: condition }]);
  return parts.some(({ kind }) => /property|method-call|static-call/.test(kind))
    ? undefined
    : flagOf(readValue(block, condition));
}
