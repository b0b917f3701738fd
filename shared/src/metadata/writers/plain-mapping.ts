import type { OptionId } from '../catalogue/option';

export type PlainValue = string | boolean | number | readonly string[] | ReadonlyMap<string, string>;

/** Options to be written. A section is there when its value is true, or when one of its options is. */
export type Settings = Map<OptionId, PlainValue>;

export interface PlainMember {
  readonly kind: 'property' | 'virtual' | 'expression';
  readonly name: string;
  readonly settings: Settings;
  readonly comments: readonly string[];
}

/** A class's mapping without a spelling or a place. */
export interface PlainMapping {
  readonly className: string;
  readonly settings: Settings;
  readonly members: readonly PlainMember[];
  readonly comments: readonly string[];
}

export function isList(value: PlainValue | undefined): value is readonly string[] {
  return Array.isArray(value);
}

export function isMap(value: PlainValue | undefined): value is ReadonlyMap<string, string> {
  return value instanceof Map;
}

export function indented(lines: readonly string[], indentation: string): string[] {
  return lines.map((line) => indentation + line);
}
