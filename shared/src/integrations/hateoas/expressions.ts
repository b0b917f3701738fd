import { asText } from '../../metadata/declared-values';
import type { Condition } from '../../metadata/model';
import { sliceMapped, sourceSpan, type MappedString } from '../../text/mapped-string';
import { locate } from '../../text/span';
import { entriesOf, type ValueNode } from '../../text/value-node';
import type { Relation } from './model';

/** What is inside `expr(...)`. Hateoas looks for it anywhere in a string, and on one line only. */
export function expressionIn(node: ValueNode | undefined): MappedString | undefined {
  if (node?.kind !== 'string') return undefined;
  let lineStart = 0;
  for (const line of node.string.text.split('\n')) {
    const opening = line.indexOf('expr(');
    const start = opening + 'expr('.length;
    const end = line.lastIndexOf(')');
    if (opening >= 0 && end > start)
      return sliceMapped(node.string, { start: lineStart + start, end: lineStart + end });
    lineStart += line.length + 1;
  }
  return undefined;
}

/** JMS evaluates a condition that lacks its `expr(` all the same. */
export function conditionIn(path: string, node: ValueNode): Condition {
  const written = expressionIn(node);
  return {
    source: written?.text ?? asText(node) ?? '',
    location: locate(path, written ? sourceSpan(written) : node),
  };
}

type SlotRole =
  | 'href'
  | 'route'
  | 'parameters'
  | 'parameter'
  | 'absolute'
  | 'content'
  | 'xmlElementName'
  | 'attribute'
  | 'excludeIf';

export interface ExpressionSlot {
  readonly role: SlotRole;
  readonly value: ValueNode;
}

function slots(role: SlotRole, ...values: readonly (ValueNode | undefined)[]): ExpressionSlot[] {
  return values.flatMap((value) => (value ? [{ role, value }] : []));
}

function itemSlots(role: SlotRole, array: ValueNode | undefined): ExpressionSlot[] {
  return entriesOf(array).map(({ value }) => ({ role, value }));
}

/** The values of a relation in which `expr(...)` counts. It does not in a rel, a key or a nested array. */
export function expressionSlots({
  href,
  route,
  embedded,
  attributes,
  exclusion,
}: Relation): ExpressionSlot[] {
  const parameters = route?.parameters;
  return [
    ...slots('href', href),
    ...slots('route', route?.name),
    ...(parameters?.kind === 'array' ? itemSlots('parameter', parameters) : slots('parameters', parameters)),
    ...slots('absolute', route?.absolute),
    ...slots('excludeIf', embedded?.exclusion?.excludeIf),
    ...slots('content', embedded?.content),
    ...slots('xmlElementName', embedded?.xmlElementName),
    ...itemSlots('attribute', attributes),
    ...slots('excludeIf', exclusion?.excludeIf),
  ];
}
