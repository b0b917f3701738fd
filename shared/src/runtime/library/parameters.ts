import { isScalarOrNull, numericPrefix, scalarToString, toBool } from '../coercion';
import { fitsInteger, floatToInteger } from '../float-to-integer';
import type { NativeCall } from '../native';
import { PhpArray, PhpObject, type PhpValue } from '../value';

/** A parameter of a native function: its PHP type, and what an argument becomes in TypeScript. */
export interface Parameter<Value> {
  /** As a TypeError names it. */
  readonly type: string;
  /** Undefined refuses the argument. */
  accept(value: PhpValue, call: NativeCall): Value | undefined;
  readonly fallback?: { readonly value: Value };
  readonly isReference?: boolean;
  /** Gets the remaining arguments as a list; `type` and `refuses` are about one of them. */
  readonly variadic?: { refuses(value: PhpValue, call: NativeCall): boolean };
}

function weakNumber(value: PhpValue, call: NativeCall): bigint | number | undefined {
  if (typeof value === 'bigint' || typeof value === 'number') return value;
  if (call.strictTypes || !isScalarOrNull(value)) return undefined;
  if (typeof value !== 'string') return value ? 1n : 0n;
  const prefix = numericPrefix(value);
  return prefix?.whole ? prefix.value : undefined;
}

function weakInt(value: PhpValue, call: NativeCall): bigint | undefined {
  const number = weakNumber(value, call);
  if (typeof number !== 'number') return number;
  return call.strictTypes || !fitsInteger(number) ? undefined : floatToInteger(number, call.host, value);
}

function weakString(value: PhpValue, { host, strictTypes }: NativeCall): string | undefined {
  if (typeof value === 'string') return value;
  if (strictTypes) return undefined;
  if (isScalarOrNull(value)) return scalarToString(value);
  return host.isInstance(value, 'Stringable') ? host.stringify(value) : undefined;
}

function weakBool(value: PhpValue, call: NativeCall): boolean | undefined {
  return typeof value === 'boolean' || (!call.strictTypes && isScalarOrNull(value))
    ? toBool(value)
    : undefined;
}

export function converted<From, To>(parameter: Parameter<From>, convert: (value: From) => To): Parameter<To> {
  return {
    type: parameter.type,
    accept(value, call) {
      const accepted = parameter.accept(value, call);
      return accepted === undefined ? undefined : convert(accepted);
    },
  };
}

export const mixed: Parameter<PhpValue> = { type: 'mixed', accept: (value) => value };
export const string: Parameter<string> = { type: 'string', accept: weakString };
export const bool: Parameter<boolean> = { type: 'bool', accept: weakBool };
export const int64: Parameter<bigint> = { type: 'int', accept: weakInt };
/** An int that is a count, a position or a set of flags, where JavaScript's precision is enough. */
export const int = converted(int64, Number);
export const number: Parameter<bigint | number> = { type: 'int|float', accept: weakNumber };
export const float: Parameter<number> = { ...converted(number, Number), type: 'float' };

export const array: Parameter<PhpArray> = {
  type: 'array',
  accept: (value) => (value instanceof PhpArray ? value : undefined),
};

export const arrayOrString: Parameter<PhpArray | string> = {
  type: 'array|string',
  accept: (value, call) => array.accept(value, call) ?? string.accept(value, call),
};

export const object: Parameter<PhpObject> = {
  type: 'object',
  accept: (value) => (value instanceof PhpObject ? value : undefined),
};

export function instance(className: string): Parameter<PhpObject> {
  return {
    type: className,
    accept: (value, call) =>
      call.host.isInstance(value, className) ? object.accept(value, call) : undefined,
  };
}

export function arrayOr(className: string): Parameter<PhpArray | PhpObject> {
  return {
    type: `${className}|array`,
    accept: (value, call) => array.accept(value, call) ?? instance(className).accept(value, call),
  };
}

export type Callback = (...args: PhpValue[]) => PhpValue;

/** What cannot be called fails at its first call, with the evaluator's explanation. */
export const callable: Parameter<Callback> = {
  type: 'callable',
  accept:
    (value, { host }) =>
    (...args) =>
      host.callValue(value, args),
};

export function nullable<Value>(parameter: Parameter<Value>): Parameter<Value | null> {
  return {
    type: parameter.type.includes('|') ? `${parameter.type}|null` : `?${parameter.type}`,
    accept: (value, call) => (value === null ? null : parameter.accept(value, call)),
  };
}

export function optional<Value>(parameter: Parameter<Value>, value: NoInfer<Value>): Parameter<Value> {
  return { ...parameter, fallback: { value } };
}

/** `?type $name = null`. */
export function maybe<Value>(parameter: Parameter<Value>): Parameter<Value | null> {
  return optional(nullable(parameter), null);
}

/** For a function that tells a missing argument from any value. */
export function omittable<Value>(parameter: Parameter<Value>): Parameter<Value | undefined> {
  return optional<Value | undefined>(parameter, undefined);
}

export function reference<Value>(parameter: Parameter<Value>): Parameter<Value> {
  return { ...parameter, isReference: true };
}

/** A parameter that the function only assigns to. */
export const output = reference(omittable(mixed));

export function rest<Value>(parameter: Parameter<Value>): Parameter<Value[]> {
  return {
    type: parameter.type,
    variadic: { refuses: (value, call) => parameter.accept(value, call) === undefined },
    accept: (values, call) =>
      array
        .accept(values, call)
        ?.values()
        .map((value) => parameter.accept(value, call))
        .filter((value) => value !== undefined),
  };
}
