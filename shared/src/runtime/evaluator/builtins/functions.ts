import { withoutLeadingBackslash } from '../../../php/names';
import { toBool } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeFunction } from '../../native';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { calleeOf, functionNamed, isCallable } from '../calls/callables';
import { callerOf } from '../calls/callee';
import { classNamed } from '../code/names';
import { peekVariable } from '../code/places';
import { Frame } from '../frame';
import { classConstant, globalConstant } from '../model/constants';
import { visibleProperties } from '../model/properties';
import type { RuntimeClass } from '../model/runtime-class';
import { share } from '../values/reference';
import { BuiltInArguments } from './arguments';
import { hasMethod, hasProperty } from './introspection';

type Definition = (args: BuiltInArguments, caller: Frame, all: readonly PhpValue[]) => PhpValue;

function define(name: string, parameters: readonly string[], run: Definition): [string, NativeFunction] {
  return [
    name,
    {
      parameters,
      run: (call) => run(new BuiltInArguments(name, parameters, call), callerOf(call), call.args),
    },
  ];
}

/** Undefined for a class that is certain not to exist. */
function existingClass(name: string, { machine }: Frame): RuntimeClass | undefined {
  const couldBeClass = /^\\?[a-z_\x80-\uffff][\\\w\x80-\uffff]*$/i.test(name);
  return couldBeClass && !machine.classes.isMissing(name) ? machine.classes.require(name) : undefined;
}

function exists(name: string, parameter: string, kinds: readonly string[]): [string, NativeFunction] {
  return define(name, [parameter, 'autoload'], (args, caller) => {
    const found = existingClass(args.string(0), caller);
    return found !== undefined && kinds.includes(caller.machine.classes.kindOf(found));
  });
}

function inherits(
  name: string,
  allowsStringByDefault: boolean,
  includesSelf: boolean,
): [string, NativeFunction] {
  return define(name, ['object_or_class', 'class', 'allow_string'], (args, caller) => {
    const [subject, ancestor] = [args.any(0), withoutLeadingBackslash(args.string(1))];
    const allowsString = args.has(2) ? toBool(args.any(2)) : allowsStringByDefault;
    const named =
      allowsString && typeof subject === 'string' ? existingClass(subject, caller)?.name : undefined;
    const className = subject instanceof PhpObject ? subject.className : named;
    if (className === undefined || (!includesSelf && className.toLowerCase() === ancestor.toLowerCase()))
      return false;
    return caller.machine.classes.requireIsA(className, ancestor);
  });
}

function hasMember(name: string, member: string, has: typeof hasMethod): [string, NativeFunction] {
  return define(name, ['object_or_class', member], (args, caller) => {
    const owner = existingClass(args.className(0), caller);
    const subject = args.any(0);
    return (
      owner !== undefined && has(owner, args.string(1), subject instanceof PhpObject ? subject : undefined)
    );
  });
}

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

function callWith(callback: PhpValue, args: PhpValue, caller: Frame): PhpValue {
  if (!isCallable(callback, caller) || !(args instanceof PhpArray))
    throw new NotEvaluated('A call with an invalid callback is not evaluated.');
  const positional = [...args].filter(([key]) => typeof key === 'bigint').map(([, value]) => value);
  const named = new Map([...args].flatMap(([key, value]) => (typeof key === 'string' ? [[key, value]] : [])));
  // PHP compiles these calls into ordinary ones only outside namespaces; elsewhere they coerce weakly.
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
  define('get_class', ['object'], (args, caller) =>
    args.has(0) ? args.object(0).className : classNamed('self', caller).name,
  ),
  define('get_called_class', [], (_, caller) => classNamed('static', caller).name),
  define(
    'get_parent_class',
    ['object_or_class'],
    (args, caller) => classNamed(args.has(0) ? args.className(0) : 'self', caller).parent?.name ?? false,
  ),
  define('get_object_vars', ['object'], (args, { context, machine }) =>
    visibleProperties(args.object(0), context.self, machine),
  ),
  exists('class_exists', 'class', ['class', 'enum']),
  exists('interface_exists', 'interface', ['interface']),
  exists('trait_exists', 'trait', ['trait']),
  exists('enum_exists', 'enum', ['enum']),
  inherits('is_a', false, true),
  inherits('is_subclass_of', true, false),
  hasMember('method_exists', 'method', hasMethod),
  hasMember('property_exists', 'property', hasProperty),
  define('constant', ['name'], (args, caller) => constant(args.string(0), caller)),
  define('defined', ['constant_name'], (args, caller) => succeeds(() => constant(args.string(0), caller))),
  define('function_exists', ['function'], (args, caller) =>
    succeeds(() => functionNamed(args.string(0), caller)),
  ),
  define('is_callable', ['value'], (args, caller) => isCallable(args.any(0), caller)),
  define('call_user_func', ['callback'], (args, caller, all) =>
    callWith(args.any(0), PhpArray.list(all.slice(1)), caller),
  ),
  define('call_user_func_array', ['callback', 'args'], (args, caller) =>
    callWith(args.any(0), args.typed(1, 'array'), caller),
  ),
  define('func_get_args', [], (_, caller) => PhpArray.list(caller.passed.map((argument) => argument.read()))),
  define('func_num_args', [], (_, caller) => BigInt(caller.passed.length)),
  define('compact', ['var_name'], (_, caller, all) => PhpArray.from(compact(all, caller))),
]);
