import type { MappedString } from '../../text/mapped-string';
import type { Location } from '../../text/span';

/** What is known of a PHP value at one point in the code, for all the ways that lead there. */
export type Value = Single | { readonly kind: 'either'; readonly options: readonly Option[] };

export type Single =
  | { readonly kind: 'unknown' }
  /** Some value without objects in it. */
  | { readonly kind: 'plain'; readonly type?: PlainType }
  | { readonly kind: 'scalar'; readonly value: null | boolean | bigint | number }
  | Text
  | ArrayValue
  | ObjectValue
  | Closure
  | Serialized;

export type PlainType = 'string' | 'int' | 'float' | 'bool';

export interface Text {
  readonly kind: 'text';
  readonly string: MappedString;
  readonly path: string;
  /** Where the class constant that holds it is named. */
  readonly via?: Location;
}

export interface ArrayEntry {
  /** Absent in a list. */
  readonly key?: string;
  readonly value: Value;
  readonly optional?: boolean;
}

export interface ArrayValue {
  readonly kind: 'array';
  readonly entries: readonly ArrayEntry[];
  /** What any number of further items are. */
  readonly rest?: Value;
  /** Whether the further items have keys of their own; absent where that is not known. */
  readonly keys?: 'list' | 'map';
}

export interface ObjectValue {
  readonly kind: 'object';
  readonly className: string;
  /** Set where it cannot be of a subclass. */
  readonly exact?: boolean;
  /** Set where its fields are followed. */
  readonly id?: string;
  /** The name of an enum's case. */
  readonly case?: string;
  /** The items of a collection or a paginator, or the entity of a repository. */
  readonly of?: Value;
}

/** What holds at one point in the code. */
export interface State {
  readonly variables: Map<string, Value>;
  /** The fields of followed objects, as `id.field`. */
  fields: Map<string, Value>;
  /** False after `return`, `throw`, `break` and `continue`. */
  isReached: boolean;
}

export interface Closure {
  readonly kind: 'closure';
  readonly call: (caller: { readonly state: State }, values: readonly Value[]) => Value;
}

export const CONTEXT_FIELDS = ['groups', 'version', 'serializeNull', 'maxDepthChecks'] as const;
export type ContextField = (typeof CONTEXT_FIELDS)[number];

/** A context as a call finds it. A field that the code did not set is null. */
export interface ContextValues extends Readonly<Record<ContextField, Value>> {
  /** Whose defaults fill the fields that are not set: nobody's, the context factory's, or FOSRest's and then those. */
  readonly defaults: 'none' | 'factory' | 'view';
  /** Whether code adds an exclusion strategy of its own. */
  readonly hasStrategy: boolean;
}

/** What `serialize()` or `toArray()` returns, or a view becomes. */
export interface Serialized {
  readonly kind: 'serialized';
  readonly data: Value;
  readonly type: Value;
  readonly context: ContextValues;
  /** Set once code has changed the result. */
  readonly altered?: boolean;
}

/** The side that was taken at each fork: `n` for the first of fork n, and `-n` for the second. */
export type Branches = readonly number[];

export interface Option {
  readonly value: Single;
  readonly when: Branches;
}

export const UNKNOWN: Single = { kind: 'unknown' };
export const PLAIN: Single = { kind: 'plain' };
export const NULL: Single = { kind: 'scalar', value: null };
/** What code that never ends normally gives. */
export const NOTHING: Value = { kind: 'either', options: [] };

export function scalar(value: null | boolean | bigint | number): Single {
  return { kind: 'scalar', value };
}

export function plain(type: PlainType): Single {
  return { kind: 'plain', type };
}

export function instance(className: string, of?: Value): ObjectValue {
  return { kind: 'object', className, of };
}

export function listOf(rest: Value, keys?: 'list' | 'map'): ArrayValue {
  return { kind: 'array', entries: [], rest, keys };
}

export function optionsOf(value: Value): readonly Option[] {
  return value.kind === 'either' ? value.options : [{ value, when: [] }];
}

export function singlesOf(value: Value): Single[] {
  return optionsOf(value).map((option) => option.value);
}

export function isNullValue(value: Value): boolean {
  return value.kind === 'scalar' && value.value === null;
}

export function textIn(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? value.string.text : undefined;
}

/** The value itself and everything in its arrays, without the arrays. */
export function leavesOf(value: Value): Single[] {
  return singlesOf(value).flatMap((single) =>
    single.kind === 'array'
      ? [...single.entries.map((entry) => entry.value), single.rest ?? NOTHING].flatMap(leavesOf)
      : [single],
  );
}

export function isKnown(value: Value): boolean {
  return leavesOf(value).every(({ kind }) => kind !== 'unknown');
}
