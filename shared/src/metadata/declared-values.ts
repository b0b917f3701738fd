import { scalarToString, toBool, toInt } from '../runtime/coercion';
import { entriesOf, keyOf, type ValueNode } from '../text/value-node';

// A declaration keeps its value as written. These read it as JMS's casts do.

export function asText(node: ValueNode | undefined): string | undefined {
  if (node?.kind === 'string') return node.string.text;
  return node?.kind === 'scalar' && node.value !== null ? scalarToString(node.value) : undefined;
}

export function asBoolean(node: ValueNode | undefined): boolean {
  if (node?.kind === 'string') return toBool(node.string.text);
  if (node?.kind === 'scalar') return toBool(node.value);
  return node?.kind === 'object' || entriesOf(node).length > 0;
}

export function asInteger(node: ValueNode): number {
  if (node.kind === 'string') return Number(toInt(node.string.text));
  return Number(node.kind === 'scalar' ? toInt(node.value) : asBoolean(node));
}

export function asTexts(node: ValueNode | undefined): string[] {
  return entriesOf(node)
    .map((entry) => asText(entry.value))
    .filter((text) => text !== undefined);
}

/** An entry without a key gets the next integer, as in a PHP array. */
export function asTextMap(node: ValueNode | undefined): Map<string, string> {
  const map = new Map<string, string>();
  let next = 0;
  for (const entry of entriesOf(node)) {
    const key = keyOf(entry) ?? asText(entry.key) ?? String(next);
    if (/^\d+$/.test(key)) next = Math.max(next, Number(key) + 1);
    map.set(key, asText(entry.value) ?? '');
  }
  return map;
}

export function phpTypeOf(node: ValueNode): string {
  if (node.kind === 'object') return node.className;
  if (node.kind !== 'scalar') return node.kind;
  if (node.value === null) return 'null';
  return typeof node.value === 'bigint' ? 'int' : typeof node.value === 'number' ? 'float' : 'bool';
}

/** The first part of a value that could not be computed. */
export function unknownPart(node: ValueNode): Extract<ValueNode, { kind: 'unknown' }> | undefined {
  if (node.kind === 'unknown') return node;
  if (node.kind === 'string' || node.kind === 'scalar') return undefined;
  for (const { key, value } of entriesOf(node)) {
    const part = (key && unknownPart(key)) ?? unknownPart(value);
    if (part) return part;
  }
  return undefined;
}
