import type { Statement } from '../../../php/ast';
import type { Member } from '../../../php/class-info';
import { methodBody } from '../../../php/code/parse-code';
import type { MethodSummary } from '../../../php/summary';
import { NotEvaluated, PhpThrow } from '../../errors';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { enumMethod } from '../builtins/enums';
import { type Frame, type Machine, perMachine } from '../frame';
import { instantiate } from '../model/objects';
import { describeScope } from '../model/properties';
import { isVisible, type Method, type RuntimeClass } from '../model/runtime-class';
import type { Cell } from '../values/reference';
import { type Arguments, type Callee, ClosureState, nativeCallee, passedValue } from './callee';
import { routineCallee } from './routine';

const staticsOf = perMachine<string, Map<Statement, Cell>>();

/** What a method runs on. `object` is absent in a static call. */
interface Receiver {
  readonly calledClass: RuntimeClass;
  readonly object?: PhpObject;
}

export function boundMethod(method: Method, { calledClass, object }: Receiver, machine: Machine): Callee {
  const { parameters } = method;
  if (method.kind === 'native-static')
    return nativeCallee({ parameters, run: (call) => method.run(calledClass.name, call) });
  if (method.kind === 'php') return phpMethod(method.member, method.owner, { calledClass, object }, machine);
  if (!object) throw new NotEvaluated(`An instance method of ${method.owner.name} is called statically.`);
  return nativeCallee({ parameters, run: (call) => method.run(object, call) });
}

function phpMethod(
  { summary, source }: Member<MethodSummary>,
  self: RuntimeClass,
  { calledClass, object }: Receiver,
  machine: Machine,
): Callee {
  const title = `${self.name}::${summary.name}`;
  if (self.info?.builtIn) throw new NotEvaluated(`The code of ${title}() is not available.`);
  if (!summary.body) throw new PhpThrow('Error', `Cannot call abstract method ${title}()`);
  if (!summary.static && !object)
    throw new PhpThrow('Error', `Non-static method ${title}() cannot be called statically`);
  const statics = staticsOf(machine).get(title) ?? new Map<Statement, Cell>();
  staticsOf(machine).set(title, statics);
  return routineCallee({
    span: summary.nameSpan,
    parameters: summary.parameters,
    returnType: summary.returnType,
    body: methodBody(source, summary),
    context: {
      file: source.file,
      source,
      self,
      static: calledClass,
      this: summary.static ? undefined : object,
      functionName: summary.name,
      statics,
    },
  });
}

/** A protected method is visible to every relative of the class that first declared it. */
function isCallableFrom(method: Method, scope: RuntimeClass | undefined): boolean {
  if (method.kind !== 'php') return true;
  const { name, summary } = method.member;
  const root =
    summary.visibility === 'protected'
      ? method.owner.lineage.findLast((ancestor) => ancestor.ownMethod(name))
      : undefined;
  return isVisible(summary.visibility, root ?? method.owner, scope);
}

function visibilityOf(method: Method): string {
  return method.kind === 'php' ? method.member.summary.visibility : 'public';
}

/** `$object->name`. */
export function instanceMethod(object: PhpObject, name: string, frame: Frame): Callee {
  if (object.native instanceof ClosureState && name.toLowerCase() === '__invoke') return object.native.callee;
  const calledClass = frame.machine.classes.of(object);
  const scope = frame.context.self;
  const own = scope && calledClass.lineage.includes(scope) ? scope.ownMethod(name) : undefined;
  if (own && visibilityOf(own) === 'private') return boundMethod(own, { calledClass, object }, frame.machine);
  return resolve(calledClass, name, { calledClass, object }, ['__call'], frame);
}

/** `Owner::name`, which keeps `$this` where it can, and the called class when `forwarding`, as `parent::` does. */
export function staticMethod(owner: RuntimeClass, name: string, forwarding: boolean, frame: Frame): Callee {
  const { this: self, static: called } = frame.context;
  const object = called?.lineage.includes(owner) ? self : undefined;
  const method = owner.findMethod(name);
  const isStatic =
    method?.kind === 'native-static' || (method?.kind === 'php' && method.member.summary.static);
  const calledClass = called && (forwarding || (object && !isStatic)) ? called : owner;
  return resolve(
    owner,
    name,
    { calledClass, object },
    object ? ['__call', '__callStatic'] : ['__callStatic'],
    frame,
  );
}

function resolve(
  owner: RuntimeClass,
  name: string,
  receiver: Receiver,
  fallbacks: readonly string[],
  frame: Frame,
): Callee {
  const { machine, context } = frame;
  const method = owner.findMethod(name) ?? enumMethod(owner, name);
  if (method && isCallableFrom(method, context.self)) return boundMethod(method, receiver, machine);
  if (!method) owner.requireComplete(`${name}()`);
  const magic = fallbacks.map((fallback) => owner.findMethod(fallback)).find(Boolean);
  if (magic) return magicCallee(boundMethod(magic, receiver, machine), name);
  if (method)
    throw new PhpThrow(
      'Error',
      `Call to ${visibilityOf(method)} method ${method.owner.name}::${name}() from ${describeScope(context.self)}`,
    );
  throw new PhpThrow(
    'Error',
    name.toLowerCase() === '__construct'
      ? 'Cannot call constructor'
      : `Call to undefined method ${owner.name}::${name}()`,
  );
}

function magicCallee(magic: Callee, name: string): Callee {
  return {
    takesReference: () => false,
    call({ positional, named }, caller) {
      const list = PhpArray.list(positional.map(passedValue));
      for (const [key, argument] of named ?? []) list.set(key, passedValue(argument));
      return magic.call({ positional: [name, list] }, caller);
    },
  };
}

/** `new`. As in PHP, the arguments are evaluated once the constructor is known. */
export function construct(
  calledClass: RuntimeClass,
  argumentsFor: (callee: Callee) => Arguments,
  frame: Frame,
): PhpObject {
  const object = instantiate(calledClass, frame.machine);
  const method = calledClass.findMethod('__construct');
  if (!method && !calledClass.native) calledClass.requireComplete('__construct()');
  if (method) requireCallable(method, '__construct', frame.context.self);
  const callee = method
    ? boundMethod(method, { calledClass, object }, frame.machine)
    : noConstructor(calledClass);
  callee.call(argumentsFor(callee), frame);
  return object;
}

function noConstructor(calledClass: RuntimeClass): Callee {
  return {
    takesReference: () => false,
    call({ positional, named }): PhpValue {
      const [name] = named?.keys() ?? [];
      if (positional.length > 0 || name !== undefined) calledClass.requireComplete('__construct()');
      if (name !== undefined) throw new PhpThrow('Error', `Unknown named parameter $${name}`);
      return null;
    },
  };
}

/** `clone $value`. */
export function cloneObject(value: PhpValue, frame: Frame): PhpObject {
  const { machine, context } = frame;
  if (!(value instanceof PhpObject)) throw new PhpThrow('Error', '__clone method called on non-object');
  const calledClass = machine.classes.of(value);
  if (
    calledClass.isEnum ||
    ['Generator', 'Throwable'].some((name) => machine.classes.isA(value.className, name) === 'yes')
  ) {
    throw new PhpThrow('Error', `Trying to clone an uncloneable object of class ${value.className}`);
  }
  const hook = calledClass.findMethod('__clone');
  if (hook) requireCallable(hook, '__clone', context.self);
  const object = new PhpObject(value.className, value.native?.copy());
  machine.spend(value.properties.size);
  for (const [key, property] of value.properties) object.properties.set(key, property);
  if (hook) boundMethod(hook, { calledClass, object }, machine).call({ positional: [] }, frame);
  return object;
}

function requireCallable(method: Method, name: string, scope: RuntimeClass | undefined): void {
  if (isCallableFrom(method, scope)) return;
  throw new PhpThrow(
    'Error',
    `Call to ${visibilityOf(method)} ${method.owner.name}::${name}() from ${describeScope(scope)}`,
  );
}
