import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeCall, NativeFunction } from '../../native';
import { type NativeState, PhpObject, type PhpValue } from '../../value';
import type { Context, Frame } from '../frame';
import { inspectable } from '../values/inspectable';
import { Reference } from '../values/reference';

export type Passed = PhpValue | Reference;

export interface Arguments {
  readonly positional: readonly Passed[];
  readonly named?: ReadonlyMap<string, Passed>;
}

/** Anything that can be called, already bound to its object and class. */
export interface Callee {
  /** Whether the argument at a position, or of a name, is passed by reference. */
  takesReference(argument: number | string): boolean;
  call(args: Arguments, caller: Frame): PhpValue;
  /** Only a closure that was written as one can be bound anew. */
  rebind?(change: (context: Context) => Context): Callee;
}

export function passedValue(passed: Passed): PhpValue {
  return passed instanceof Reference ? passed.read() : passed;
}

export class ClosureState implements NativeState {
  constructor(readonly callee: Callee) {}

  copy(): NativeState {
    return this;
  }
}

export function closureOf(callee: Callee): PhpObject {
  return new PhpObject('Closure', new ClosureState(callee));
}

/** The frame behind each call of native code that is in progress, by its list of arguments. */
const callers = new WeakMap<readonly PhpValue[], Frame>();

function nativeCall(passed: readonly Passed[], caller: Frame): NativeCall {
  const { machine: host, strictTypes } = caller;
  const args = passed.map((argument) => inspectable(passedValue(argument), host));
  callers.set(args, caller);
  const setArgument = (index: number, value: PhpValue): void => {
    const argument = passed[index];
    if (argument instanceof Reference) argument.write(value);
  };
  return { host, args, strictTypes, setArgument };
}

/** For the natives that belong to the language itself, and so depend on who calls them. */
export function callerOf(call: NativeCall): Frame {
  const caller = callers.get(call.args);
  if (!caller) throw new NotEvaluated('This function can only be called from PHP code.');
  return caller;
}

export function nativeCallee(native: NativeFunction): Callee {
  return {
    takesReference: (argument) =>
      native.byReference?.includes(
        typeof argument === 'number' ? argument : (native.parameters?.indexOf(argument) ?? -1),
      ) ?? false,
    call: (args, caller) => native.run(nativeCall(inPositions(args, native), caller)),
  };
}

/** A parameter that named arguments skip leaves a hole. */
function inPositions({ positional, named }: Arguments, { parameters }: NativeFunction): readonly Passed[] {
  const passed = [...positional];
  for (const [name, argument] of named ?? []) {
    const position = parameters?.indexOf(name) ?? -1;
    if (position < 0) throw new NotEvaluated(`The named argument "${name}" is not supported here.`);
    if (position in passed) throw overwritingArgument(name);
    passed[position] = argument;
  }
  return passed;
}

export function overwritingArgument(name: string): PhpThrow {
  return new PhpThrow('Error', `Named parameter $${name} overwrites previous argument`);
}
