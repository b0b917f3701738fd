import { withoutLeadingBackslash } from '../../../php/names';
import { NotEvaluated, PhpThrow } from '../../errors';
import { define } from '../../library/define';
import { array, mixed, rest, string } from '../../library/parameters';
import type { NativeFunction } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { calleeOf, functionNamed, isCallable } from '../calls/callables';
import { callerOf } from '../calls/callee';
import { classNamed } from '../code/names';
import { peekVariable } from '../code/places';
import { Frame } from '../frame';
import { classConstant, globalConstant } from '../model/constants';
import { share } from '../values/reference';
import { classFunctions } from './class-functions';

function constant(name: string, caller: Frame): PhpValue {
  const [owner = '', member] = withoutLeadingBackslash(name).split('::', 2);
  return member === undefined
    ? globalConstant(owner)
    : classConstant(classNamed(owner, caller), member, caller.context.self, caller.machine);
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof PhpThrow) return false;
    throw error;
  }
}

function callWith(callback: PhpValue, args: PhpArray, caller: Frame): PhpValue {
  if (!isCallable(callback, caller))
    throw new NotEvaluated('A call with an invalid callback is not evaluated.');
  const positional = [...args].filter(([key]) => typeof key === 'bigint').map(([, value]) => value);
  const named = new Map([...args].flatMap(([key, value]) => (typeof key === 'string' ? [[key, value]] : [])));
  // The call comes from the built-in function, so it coerces weakly whatever the caller declares.
  return calleeOf(callback, caller).call({ positional, named }, new Frame(caller.machine, {}));
}

function compact(names: readonly PhpValue[], caller: Frame): [string, PhpValue][] {
  return names.flatMap((name): [string, PhpValue][] => {
    caller.machine.spend(1);
    if (name instanceof PhpArray) return compact(name.values(), caller);
    const text = caller.machine.stringify(name);
    const value = share(peekVariable(text, caller));
    if (value === undefined) caller.machine.warn(`compact(): Undefined variable $${text}`);
    return value === undefined ? [] : [[text, value]];
  });
}

/** The built-in functions that depend on classes or on their caller. */
export const languageFunctions: ReadonlyMap<string, NativeFunction> = new Map([
  ...classFunctions,
  define('constant', { name: string }, ({ name }, call) => constant(name, callerOf(call))),
  define('defined', { constant_name: string }, (args, call) =>
    succeeds(() => constant(args.constant_name, callerOf(call))),
  ),
  define('function_exists', { function: string }, (args, call) =>
    succeeds(() => functionNamed(args.function, callerOf(call))),
  ),
  define('is_callable', { value: mixed }, ({ value }, call) => isCallable(value, callerOf(call))),
  define('call_user_func', { callback: mixed, args: rest(mixed) }, ({ callback, args }, call) =>
    callWith(callback, PhpArray.list(args), callerOf(call)),
  ),
  define('call_user_func_array', { callback: mixed, args: array }, ({ callback, args }, call) =>
    callWith(callback, args, callerOf(call)),
  ),
  define('func_get_args', {}, (_, call) =>
    PhpArray.list(callerOf(call).passed.map((argument) => argument.read())),
  ),
  define('func_num_args', {}, (_, call) => BigInt(callerOf(call).passed.length)),
  define('compact', { var_names: rest(mixed) }, (args, call) =>
    PhpArray.from(compact(args.var_names, callerOf(call))),
  ),
]);
