import { withoutLeadingBackslash } from '../../../php/names';
import { toBool } from '../../coercion';
import { NotEvaluated, succeeds } from '../../errors';
import { define, type FunctionEntry } from '../../library/define';
import { array, int, mixed, omittable, optional, reference, rest, string } from '../../library/parameters';
import type { NativeFunction } from '../../native';
import { PhpArray, type PhpKey, type PhpValue } from '../../value';
import { calleeOf, functionNamed, isCallable } from '../calls/callables';
import { callerOf } from '../calls/callee';
import { classNamed } from '../code/names';
import { peekVariable } from '../code/places';
import { Frame } from '../frame';
import { classConstant, globalConstant } from '../model/constants';
import { Cell, share } from '../values/reference';
import { classFunctions } from './class-functions';

const E_USER_ERROR = 256;
const E_USER_NOTICE = 1024;

function constant(name: string, caller: Frame): PhpValue {
  const [owner = '', member] = withoutLeadingBackslash(name).split('::', 2);
  return member === undefined
    ? globalConstant(owner)
    : classConstant(classNamed(owner, caller), member, caller.context.self, caller.machine);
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

/** These pass each element to their callback by reference, which `Host.callValue` cannot. */
function walker(name: 'array_walk' | 'array_walk_recursive'): FunctionEntry {
  return define(name, { array: reference(array), callback: mixed, arg: omittable(mixed) }, (args, call) => {
    const caller = callerOf(call);
    const callee = calleeOf(args.callback, caller);
    const visit = ([key, value]: [PhpKey, PhpValue]): [PhpKey, PhpValue] => {
      call.host.spend(1);
      if (name === 'array_walk_recursive' && value instanceof PhpArray)
        return [key, PhpArray.from([...value].map(visit))];
      const cell = new Cell(value);
      callee.call(
        { positional: [cell, key, ...(args.arg === undefined ? [] : [args.arg])] },
        new Frame(caller.machine, {}),
      );
      return [key, cell.read()];
    };
    call.setArgument(0, PhpArray.from([...args.array].map(visit)));
    return true;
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
  define('func_get_arg', { position: int }, ({ position }, call) => {
    const argument = callerOf(call).passed[position];
    if (argument) return argument.read();
    throw call.invalid(
      'position',
      'must be less than the number of the arguments passed to the currently executed function',
      'Error',
    );
  }),
  define('get_defined_vars', {}, (_, call) => {
    const defined = [...callerOf(call).variables].filter(([, variable]) => variable.peek() !== undefined);
    return PhpArray.from(defined.map(([name, variable]) => [name, variable.read()]));
  }),
  define('assert', { assertion: mixed, description: omittable(mixed) }, ({ assertion }) => {
    if (toBool(assertion)) return true;
    throw new NotEvaluated("This assertion fails, and PHP's settings decide whether that matters.");
  }),
  define(
    'trigger_error',
    { message: string, error_level: optional(int, E_USER_NOTICE) },
    ({ message, error_level }, { host }) => {
      if (error_level === E_USER_ERROR) throw new NotEvaluated(`This code ends the request: ${message}`);
      host.warn(message);
      return true;
    },
  ),
  // From symfony/deprecation-contracts, which raises its notice silenced.
  define('trigger_deprecation', { args: rest(mixed) }, () => null),
  walker('array_walk'),
  walker('array_walk_recursive'),
  define('compact', { var_names: rest(mixed) }, (args, call) =>
    PhpArray.from(compact(args.var_names, callerOf(call))),
  ),
]);
