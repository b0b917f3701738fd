import { debugType } from '../coercion';
import { PhpThrow } from '../errors';
import type { NativeCall, NativeClass, NativeFunction } from '../native';
import { PhpArray, type PhpObject, type PhpValue } from '../value';
import type { Parameter } from './parameters';

/** Parameters in order, under the names that PHP gives them. */
type Signature = Readonly<Record<string, Parameter<unknown>>>;

type Arguments<Parameters extends Signature> = {
  readonly [Name in keyof Parameters]: Parameters[Name] extends Parameter<infer Value> ? Value : never;
};

export interface Call extends NativeCall {
  /** The error that PHP raises for an argument, such as "must be greater than 0". */
  invalid(parameter: string, fault: string, className?: string): PhpThrow;
  /** A warning, with the function's name in front. */
  warn(message: string): void;
}

export type FunctionEntry = readonly [name: string, definition: NativeFunction];

const SCALAR_TYPE = /^(?:string|bool|int|float|int\|float|array\|string)$/;

/** What passing a value costs. A function pays for any work or result beyond the size of its arguments. */
function sizeOf(value: PhpValue | undefined): number {
  if (typeof value === 'string') return textCost(value.length);
  return value instanceof PhpArray ? value.size : 0;
}

export function textCost(length: number): number {
  return Math.floor(length / 16);
}

function describeArgument(signature: Signature, parameter: string): string {
  return `#${Object.keys(signature).indexOf(parameter) + 1} ($${parameter})`;
}

function callOf(name: string, signature: Signature, call: NativeCall): Call {
  return {
    host: call.host,
    args: call.args,
    strictTypes: call.strictTypes,
    setArgument: (index, value) => {
      if (index < call.args.length) call.setArgument(index, value);
    },
    invalid: (parameter, fault, className = 'ValueError') =>
      new PhpThrow(className, `${name}(): Argument ${describeArgument(signature, parameter)} ${fault}`),
    warn: (message) => call.host.warn(`${name}(): ${message}`),
  };
}

function checkCount(name: string, parameters: readonly Parameter<unknown>[], given: number): void {
  const least = parameters.filter(({ fallback, variadic }) => !fallback && !variadic).length;
  const most = parameters.at(-1)?.variadic ? Infinity : parameters.length;
  if (given >= least && given <= most) return;
  const limit = given < least ? least : most;
  const bound = least === most ? 'exactly' : given < least ? 'at least' : 'at most';
  const expected = `${bound} ${limit} argument${limit === 1 ? '' : 's'}`;
  throw new PhpThrow('ArgumentCountError', `${name}() expects ${expected}, ${given} given`);
}

function bind<Parameters extends Signature>(
  name: string,
  signature: Parameters,
  call: Call,
): Arguments<Parameters>;
function bind(name: string, signature: Signature, call: Call): Record<string, unknown> {
  checkCount(name, Object.values(signature), call.args.length);
  const bound = Object.entries(signature).map(([parameterName, parameter], index) => {
    const { type, variadic, fallback } = parameter;
    const mismatch = (value: PhpValue): string => `must be of type ${type}, ${debugType(value)} given`;
    if (variadic) {
      const values = call.args.slice(index);
      for (const [offset, value] of values.entries()) {
        if (!variadic.refuses(value, call)) continue;
        throw new PhpThrow('TypeError', `${name}(): Argument #${index + offset + 1} ${mismatch(value)}`);
      }
      return [parameterName, parameter.accept(PhpArray.list(values), call)];
    }
    const value = call.args[index];
    if (value === undefined) {
      if (!fallback) throw call.invalid(parameterName, 'not passed', 'ArgumentCountError');
      return [parameterName, fallback.value];
    }
    const accepted = parameter.accept(value, call);
    if (accepted === undefined) throw call.invalid(parameterName, mismatch(value), 'TypeError');
    if (value === null && SCALAR_TYPE.test(type)) {
      call.warn(
        `Passing null to parameter ${describeArgument(signature, parameterName)} of type ${type} is deprecated`,
      );
    }
    return [parameterName, accepted];
  });
  return Object.fromEntries(bound);
}

/** A function that coerces and checks its arguments as PHP's built-in ones do, and pays for their size. */
export function define<Parameters extends Signature>(
  name: string,
  signature: Parameters,
  body: (args: Arguments<Parameters>, call: Call) => PhpValue,
  { isConstantTime = false } = {},
): FunctionEntry {
  const run = (nativeCall: NativeCall): PhpValue => {
    if (!isConstantTime) for (const value of nativeCall.args) nativeCall.host.spend(sizeOf(value));
    const call = callOf(name, signature, nativeCall);
    return body(bind(name, signature, call), call);
  };
  const byReference = Object.values(signature).flatMap(({ isReference }, index) =>
    isReference ? [index] : [],
  );
  return [name, { parameters: Object.keys(signature), byReference, run }];
}

/** For a function whose work does not grow with its arguments. */
export const CONSTANT_TIME = { isConstantTime: true };

/** A method before it belongs to a class. `Self` is the object, or the called class's name for a static one. */
export interface Method<Self> {
  readonly name: string;
  readonly parameters: readonly string[];
  run(className: string, self: Self, call: NativeCall): PhpValue;
}

type MethodFactory<Self> = <Parameters extends Signature>(
  name: string,
  signature: Parameters,
  body: (self: Self, args: Arguments<Parameters>, call: Call) => PhpValue,
) => Method<Self>;

function methodOn<Self>(): MethodFactory<Self> {
  return (name, signature, body) => ({
    name,
    parameters: Object.keys(signature),
    run(className, self, nativeCall) {
      const call = callOf(`${className}::${name}`, signature, nativeCall);
      return body(self, bind(`${className}::${name}`, signature, call), call);
    },
  });
}

/** The same methods, each call of which costs that many steps more. */
export function costing<Self>(steps: number, methods: readonly Method<Self>[]): Method<Self>[] {
  return methods.map((each) => ({
    ...each,
    run(className, self, call) {
      call.host.spend(steps);
      return each.run(className, self, call);
    },
  }));
}

export const method = methodOn<PhpObject>();
export const staticMethod = methodOn<string>();

export function methodTable<Self>(
  className: string,
  methods: readonly Method<Self>[],
): Map<string, (self: Self, call: NativeCall) => PhpValue> {
  return new Map(
    methods.map(({ name, run }) => [name.toLowerCase(), (self, call) => run(className, self, call)]),
  );
}

/** The members of a `NativeClass` that these methods make up, with the names for named arguments. */
export function classMethods(
  className: string,
  methods: readonly Method<PhpObject>[],
  staticMethods: readonly Method<string>[] = [],
): Pick<NativeClass, 'methods' | 'staticMethods' | 'parameters'> {
  return {
    methods: methodTable(className, methods),
    staticMethods: methodTable(className, staticMethods),
    parameters: new Map(
      [...methods, ...staticMethods].map(({ name, parameters }) => [name.toLowerCase(), parameters]),
    ),
  };
}
