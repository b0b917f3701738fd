import { withoutLeadingBackslash } from '../../../php/names';
import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow, succeeds } from '../../errors';
import { known } from '../../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { classNamed, isRelativeName } from '../code/names';
import type { Frame } from '../frame';
import { couldBeName } from '../model/class-table';
import { type Callee, ClosureState, nativeCallee } from './callee';
import { instanceMethod, staticMethod } from './methods';

export function functionNamed(name: string, frame: Frame): Callee {
  const bare = withoutLeadingBackslash(name);
  const native = frame.machine.nativeFunction(bare.toLowerCase());
  if (native) return nativeCallee(native);
  if (!couldBeName(name)) throw new PhpThrow('Error', `Call to undefined function ${name}()`);
  throw new NotEvaluated(`The function ${bare}() is not evaluated.`);
}

/** What `$callable(...)` calls. */
export function calleeOf(callable: PhpValue, frame: Frame): Callee {
  if (callable instanceof PhpObject) return invokable(callable, frame);
  if (callable instanceof PhpArray) return arrayCallable(callable, frame);
  if (typeof callable !== 'string')
    throw new PhpThrow('Error', `Value of type ${debugType(callable)} is not callable`);
  const [owner = '', method] = callable.split('::', 2);
  return method === undefined ? functionNamed(callable, frame) : namedStaticMethod(owner, method, frame);
}

export function isCallable(value: PhpValue, frame: Frame): boolean {
  return succeeds(() => calleeOf(value, frame));
}

function invokable(object: PhpObject, frame: Frame): Callee {
  if (object.native instanceof ClosureState) return object.native.callee;
  const runtimeClass = frame.machine.classes.of(object);
  if (runtimeClass.findMethod('__invoke')) return instanceMethod(object, '__invoke', frame);
  if (!runtimeClass.native) runtimeClass.requireComplete('__invoke()');
  throw new PhpThrow('Error', `Object of type ${object.className} is not callable`);
}

function arrayCallable(pair: PhpArray, frame: Frame): Callee {
  if (pair.size !== 2) throw new PhpThrow('Error', 'Array callback must have exactly two elements');
  const [target, method] = [known(pair.get(0n)), known(pair.get(1n))];
  if (target === undefined || method === undefined)
    throw new PhpThrow('Error', 'Array callback has to contain indices 0 and 1');
  if (typeof target !== 'string' && !(target instanceof PhpObject))
    throw new PhpThrow('Error', 'First array member is not a valid class name or object');
  if (typeof method !== 'string') throw new PhpThrow('Error', 'Second array member is not a valid method');
  return typeof target === 'string'
    ? namedStaticMethod(target, method, frame)
    : instanceMethod(target, method, frame);
}

function namedStaticMethod(owner: string, method: string, frame: Frame): Callee {
  return staticMethod(classNamed(owner, frame), method, isRelativeName(owner), frame);
}
