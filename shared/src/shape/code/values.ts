/** What is known of a PHP value without running any code: the options of which it is one. */
import type { TypeHint } from '../../php/ast';
import type { ClassInfo } from '../../php/class-info';
import type { Location } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { hintedTypes } from '../declared-types';

export interface Entry {
  readonly value: Value;
  readonly optional: boolean;
  readonly location: Location;
}

export type Entries = ReadonlyMap<string, Entry>;

export type Tool = 'visitor' | 'navigator' | 'context' | 'event' | 'type';

export type Option =
  /** A PHP keyword such as `int` or `null`, or a class. `isExact` rules subclasses out. */
  | { readonly kind: 'type'; readonly name: string; readonly isExact?: boolean }
  | { readonly kind: 'text'; readonly text: string }
  /** An array whose keys are all known. */
  | { readonly kind: 'entries'; readonly entries: Entries }
  | { readonly kind: 'items'; readonly item: Value; readonly isList: boolean }
  /** What JMS returns for a value that it visits. */
  | { readonly kind: 'visited'; readonly value: Value; readonly type: JmsType | undefined }
  /** One of the objects that JMS hands to a handler or a listener. */
  | { readonly kind: 'tool'; readonly tool: Tool }
  /** A `StaticPropertyMetadata`. */
  | { readonly kind: 'key'; readonly key: string }
  | { readonly kind: 'unknown' };

export type Value = readonly Option[];

const MOST_OPTIONS = 12;

export const ANYTHING: Value = [{ kind: 'unknown' }];
export const EMPTY_ARRAY: Value = [{ kind: 'entries', entries: new Map() }];

export function ofType(...names: readonly string[]): Value {
  return names.map((name) => ({ kind: 'type', name }));
}

export function exactly(className: string): Value {
  return [{ kind: 'type', name: className, isExact: true }];
}

export function tool(name: Tool): Value {
  return [{ kind: 'tool', tool: name }];
}

export function arrayOf(item: Value, isList: boolean): Value {
  return [{ kind: 'items', item, isList }];
}

export function declared(hint: TypeHint | undefined, owner: ClassInfo | undefined): Value {
  if (!hint) return ANYTHING;
  if (hint.hasIntersection) return ofType('object', ...hint.names.filter((name) => name === 'null'));
  const names = owner ? hintedTypes(hint, owner).map(({ name }) => name) : hint.names;
  return names.flatMap((name) => {
    if (name === 'mixed' || name === 'callable') return ANYTHING;
    if (name === 'array') return arrayOf(ANYTHING, false);
    if (name === 'never') return [];
    return ofType(name === 'void' ? 'null' : name === 'true' || name === 'false' ? 'bool' : name);
  });
}

export function isNull(option: Option): boolean {
  return option.kind === 'type' && option.name === 'null';
}

export function isUnknown(value: Value): boolean {
  return value.some(({ kind }) => kind === 'unknown');
}

export function mayBeNull(value: Value): boolean {
  return isUnknown(value) || value.some(isNull);
}

export function withoutNull(value: Value): Value {
  return value.filter((option) => !isNull(option));
}

export function soleOption(value: Value | undefined): Option | undefined {
  return value?.length === 1 ? value[0] : undefined;
}

export function textIn(value: Value | undefined): string | undefined {
  const option = soleOption(value);
  return option?.kind === 'text' ? option.text : undefined;
}

function joinedEntries(a: Entries, b: Entries): Entries {
  const entries = new Map<string, Entry>();
  for (const [key, entry] of [...a, ...b]) {
    const [left, right] = [a.get(key), b.get(key)];
    const value = left && right ? either(left.value, right.value) : entry.value;
    entries.set(key, { ...entry, value, optional: !left || !right || left.optional || right.optional });
  }
  return entries;
}

/** One option that covers both, where they are alike. */
function joined(a: Option, b: Option): Option | undefined {
  if (a === b) return a;
  if (a.kind === 'entries' && b.kind === 'entries')
    return { kind: 'entries', entries: joinedEntries(a.entries, b.entries) };
  if (a.kind === 'items' && b.kind === 'items')
    return { kind: 'items', item: either(a.item, b.item), isList: a.isList && b.isList };
  if (a.kind === 'items' && b.kind === 'entries') return b.entries.size === 0 ? a : undefined;
  if (a.kind === 'entries' && b.kind === 'items') return joined(b, a);
  if (a.kind === 'type' && b.kind === 'type' && a.name === b.name) return a.isExact ? b : a;
  if (a.kind === 'text' && b.kind === 'text') return a.text === b.text ? a : { kind: 'type', name: 'string' };
  return a.kind === 'unknown' && b.kind === 'unknown' ? a : undefined;
}

export function either(...values: readonly Value[]): Value {
  const options: Option[] = [];
  for (const option of values.flat()) {
    const both = options.map((earlier) => joined(earlier, option));
    const index = both.findIndex((each) => each !== undefined);
    options[index < 0 ? options.length : index] = both[index] ?? option;
  }
  return options.length > MOST_OPTIONS ? ANYTHING : options;
}

function outline(value: Value): string {
  const options = value.map((option) => {
    if (option.kind === 'entries')
      return Array.from(option.entries, ([key, entry]) => [key, entry.optional, outline(entry.value)]).join();
    if (option.kind === 'items') return `${option.isList}${outline(option.item)}`;
    return option.kind === 'visited'
      ? `${option.type?.name}${outline(option.value)}`
      : JSON.stringify(option);
  });
  return `(${[...new Set(options)].sort().join('|')})`;
}

/** Whether a value that has been widened to `later` had all its options before. */
export function covers(earlier: Value | undefined, later: Value): boolean {
  return !!earlier && (earlier === later || isUnknown(earlier) || outline(earlier) === outline(later));
}

/** What iterating over a value gives. */
export function itemsIn(value: Value): Value {
  return either(
    ...withoutNull(value).flatMap((option) => {
      if (option.kind === 'entries') return Array.from(option.entries.values(), (entry) => entry.value);
      return [option.kind === 'items' ? option.item : ANYTHING];
    }),
  );
}

/** A computed value, as far as a declared type lets it through. */
export function within(computed: Value, allowed: Value): Value {
  if (isUnknown(computed)) return allowed;
  if (isUnknown(allowed)) return computed;
  const arrays = computed.filter(({ kind }) => kind === 'entries' || kind === 'items' || kind === 'visited');
  return arrays.length === 0 ? allowed : [...arrays, ...allowed.filter(({ kind }) => kind !== 'items')];
}
