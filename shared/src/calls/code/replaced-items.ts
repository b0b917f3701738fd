/** `foreach ($items as $key => $item) $items[$key] = ...` leaves none of the items that it found. */
import type { Expression, Statement, StatementOf } from '../../php/ast';
import type { Frame } from '../frame';
import { withoutNull } from '../values/either';
import { listOf, singlesOf, UNKNOWN, type Value } from '../values/value';
import { assign } from './assignment';

/** No variable of PHP has this name. */
function noteOf({ start }: Statement): string {
  return `#replacement${start}`;
}

/** The body of a loop that replaces every item, changed so that it notes the replacement. */
export function replacingBody({ file }: Frame, loop: StatementOf<'foreach'>): Statement[] | undefined {
  const { subject, key, body } = loop;
  const textOf = ({ start, end }: Expression | Statement): string => file.text.slice(start, end);
  if (!key) return undefined;
  const item = `${textOf(subject)}[${textOf(key)}]`;
  const last = body.at(-1);
  if (last?.kind !== 'expression' || last.expression.kind !== 'assign') return undefined;
  if (textOf(last.expression.target) !== item || /\b(break|continue)\b/.test(textOf(loop))) return undefined;
  const target: Expression = { kind: 'variable', name: noteOf(loop), start: last.start, end: last.start };
  const noting = { ...last.expression, target, operator: undefined, value: last.expression };
  return body.with(-1, { ...last, expression: noting });
}

export function keepReplacements(frame: Frame, loop: StatementOf<'foreach'>, before: Value): void {
  const item = withoutNull(frame.state.variables.get(noteOf(loop)) ?? UNKNOWN);
  const keys = before.kind === 'array' ? before.keys : undefined;
  assign(frame, loop.subject, listOf(singlesOf(item).length > 0 ? item : UNKNOWN, keys));
}
