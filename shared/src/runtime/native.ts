import type { PhpArray, PhpKey, PhpObject, PhpValue } from './value';

/** What native functions and classes may ask of the evaluator. */
export interface Host {
  callValue(callable: PhpValue, args: readonly PhpValue[]): PhpValue;
  callMethod(object: PhpObject, method: string, args: readonly PhpValue[]): PhpValue;
  /** `new ClassName(...args)`. */
  construct(className: string, args: readonly PhpValue[]): PhpObject;
  /** `(string) $value`, which may call `__toString`. */
  stringify(value: PhpValue): string;
  isInstance(value: PhpValue, className: string): boolean;
  isCallable(value: PhpValue): boolean;
  /** The initialized properties that code outside the class sees. */
  publicProperties(object: PhpObject): PhpArray;
  /** What `foreach` yields for an array or a Traversable. */
  iterate(value: PhpValue): Iterable<readonly [PhpValue, PhpValue]>;
  /** Charges work or allocated size to the budget; throws `NotEvaluated` once it is spent. */
  spend(units: number): void;
  /** A PHP warning or deprecation: execution goes on. */
  warn(message: string): void;
}

export interface NativeCall {
  readonly host: Host;
  readonly args: readonly PhpValue[];
  /** Whether the calling file declares `strict_types`. */
  readonly strictTypes: boolean;
  /** Assigns to an argument that was passed by reference. */
  setArgument(index: number, value: PhpValue): void;
}

export interface NativeFunction {
  /** Parameter names, for named arguments. */
  readonly parameters?: readonly string[];
  readonly byReference?: readonly number[];
  run(call: NativeCall): PhpValue;
}

export type NativeMethod = (self: PhpObject, call: NativeCall) => PhpValue;

/** A class implemented in TypeScript. It wins over a PHP class of the same name. Method names are in lower case. */
export interface NativeClass {
  readonly name: string;
  readonly parent?: string;
  readonly interfaces?: readonly string[];
  /** True when no member is left out. Otherwise the use of a missing one is `NotEvaluated`, not an error. */
  readonly complete?: boolean;
  /** Protected properties and their defaults. */
  readonly properties?: ReadonlyMap<string, PhpValue>;
  readonly constants?: ReadonlyMap<string, PhpValue>;
  readonly methods?: ReadonlyMap<string, NativeMethod>;
  /** Parameter names by method, for named arguments. */
  readonly parameters?: ReadonlyMap<string, readonly string[]>;
  /** `calledClass` is what `static` means in the call. */
  readonly staticMethods?: ReadonlyMap<string, (calledClass: string, call: NativeCall) => PhpValue>;
  readProperty?(self: PhpObject, name: string): PhpValue | undefined;
  /** For `isset`, `empty` and `??`, where `readProperty` gives something for a property that is not there. */
  hasProperty?(self: PhpObject, name: string, checksEmpty: boolean): boolean;
  /** For `empty($object[$offset])`, where an element that is true as a value counts as empty. */
  isEmptyAt?(self: PhpObject, offset: PhpValue): boolean;
  /** False leaves the write to the object's ordinary properties. */
  writeProperty?(self: PhpObject, name: string, value: PhpValue): boolean;
  unsetProperty?(self: PhpObject, name: string): void;
  iterate?(self: PhpObject): Iterable<readonly [PhpKey, PhpValue]>;
}
