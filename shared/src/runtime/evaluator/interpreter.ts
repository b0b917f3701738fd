import { rememberingLast } from '../../incremental/memoized';
import type { Expression } from '../../php/ast';
import type { Answer, ClassInfo } from '../../php/class-info';
import type { ClassSummary, PhpFile } from '../../php/summary';
import { PhpThrow } from '../errors';
import type { NativeClass } from '../native';
import { type PhpArray, PhpObject, type PhpValue } from '../value';
import { boundMethod, staticMethod } from './calls/methods';
import { type Caller, Engine } from './engine';
import { Frame } from './frame';
import { classConstant, enumCases } from './model/constants';
import { instantiate, refuseHooks, storedProperties, type StoredProperty } from './model/objects';
import { findSlot, Property } from './model/properties';
import { buildService, type MayBeGiven } from './services';
import { toArray } from './values/casts';
import { Cell } from './values/reference';

/** Where an expression is written. */
interface Surroundings {
  readonly source: ClassSummary | PhpFile;
  /** What `self` means; by default, the class that is the source. */
  readonly self?: ClassInfo;
  readonly variables?: ReadonlyMap<string, PhpValue>;
}

/**
 * Runs a project's PHP code within budgets, and with no way out: no files, time or environment.
 * Every method throws only `PhpThrow`, where PHP would throw, or `NotEvaluated`.
 */
export class Interpreter extends Engine {
  // A large payload has the same writer for each of its values.
  private readonly strictWriter = rememberingLast((scope?: string) =>
    this.frameFor({ scope, strictTypes: true }),
  );
  private readonly weakWriter = rememberingLast((scope?: string) =>
    this.frameFor({ scope, strictTypes: false }),
  );

  evaluate(expression: Expression, { source, self, variables }: Surroundings): PhpValue {
    const [file, declaration] = 'file' in source ? [source.file, source] : [source, undefined];
    const className = (self ?? declaration)?.name;
    const scope = className === undefined ? undefined : this.classes.named(className);
    const frame = new Frame(this, { file, source: declaration, self: scope, static: scope });
    for (const [name, value] of variables ?? []) frame.variables.set(name, new Cell(value));
    return this.bounded(() => frame.value(expression));
  }

  /** Runs `work` with a full allowance of steps, also when project code is waiting for its result. */
  withOwnBudget<Result>(work: () => Result): Result {
    return this.budget.call(work);
  }

  /** Define a class before anything uses it or a class that extends it. */
  defineClass(native: NativeClass): void {
    this.classes.define(native);
  }

  /** Unlike `isInstance`, this does not throw when an ancestor cannot be read. */
  isA(className: string, ancestor: string): Answer {
    return this.classes.isA(className, ancestor);
  }

  /** Whatever its visibility. */
  classConstant(className: string, name: string): PhpValue {
    return this.bounded(() => classConstant(this.classes.require(className), name, 'reflection', this));
  }

  /** An object with its declared defaults; no constructor runs. A sample may be of an abstract class. */
  instantiate(className: string, mayBeAbstract = false): PhpObject {
    return this.bounded(() => instantiate(this.classes.require(className), this, mayBeAbstract));
  }

  /** A handler or listener: its constructor runs, with opaque values for what the container would pass. */
  instantiateService(className: string, mayBeGiven: MayBeGiven): PhpObject {
    return this.bounded(() => buildService(this.classes.require(className), mayBeGiven, this));
  }

  callStatic(className: string, method: string, args: readonly PhpValue[], caller?: Caller): PhpValue {
    return this.bounded(() => {
      const frame = this.frameFor(caller ?? { scope: className });
      return staticMethod(this.classes.require(className), method, false, frame).call(
        { positional: args },
        frame,
      );
    });
  }

  /** `ReflectionMethod::invoke()`: runs the method as `className` has it, also where the object's class overrides it. */
  invokeMethod(object: PhpObject, className: string, name: string): PhpValue {
    return this.bounded(() => {
      const owner = this.classes.require(className);
      const method = owner.findMethod(name);
      if (!method) {
        owner.requireComplete(`${name}()`);
        throw new PhpThrow('ReflectionException', `Method ${className}::${name}() does not exist`);
      }
      if (method.kind === 'php' && !method.member.summary.body && !method.owner.info?.builtIn)
        throw new PhpThrow(
          'ReflectionException',
          `Trying to invoke abstract method ${method.owner.name}::${name}()`,
        );
      const isStatic = method.kind === 'php' && method.member.summary.static;
      if (!isStatic && !this.isInstance(object, method.owner.name))
        throw new PhpThrow(
          'ReflectionException',
          'Given object is not an instance of the class this method was declared in',
        );
      return boundMethod(method, { calledClass: this.classes.of(object), object }, this).call(
        { positional: [] },
        this.frameFor(),
      );
    });
  }

  /** Reads as reflection does, past visibility and `__get`. Undefined when uninitialized. */
  readProperty(object: PhpObject, name: string, scopeClass?: string): PhpValue | undefined {
    const runtimeClass = this.classes.of(object);
    const slot = findSlot(
      runtimeClass,
      name,
      scopeClass === undefined ? undefined : this.classes.find(scopeClass),
    );
    refuseHooks(slot);
    const stored = object.properties.get(slot?.key ?? name);
    return stored !== undefined || slot
      ? stored
      : runtimeClass.nativeWith('readProperty')?.readProperty?.(object, name);
  }

  /** Writes as code of `scopeClass` would; without one, as code of the class that declares the property. */
  writeProperty(
    object: PhpObject,
    name: string,
    value: PhpValue,
    scopeClass?: string,
    strictTypes = false,
  ): void {
    const scope = scopeClass ?? this.classes.of(object).slots.get(name)?.owner.name;
    const frame = (strictTypes ? this.strictWriter : this.weakWriter)(scope);
    this.bounded(() => new Property(object, name, frame).write(value));
  }

  /** The initialized properties of every visibility, in PHP's order. */
  objectProperties(object: PhpObject): StoredProperty[] {
    return storedProperties(object, this);
  }

  /** `(array) $value`. */
  castToArray(value: PhpValue): PhpArray {
    return toArray(value, this);
  }

  enumCases(className: string): PhpObject[] {
    return this.bounded(() => enumCases(this.classes.require(className), this));
  }

  /** Undefined unless the value is a case of a native enum; `value` is absent when that is not backed. */
  enumCaseOf(object: PhpValue): { name: string; value?: PhpValue } | undefined {
    if (!(object instanceof PhpObject) || !this.classes.of(object).isEnum) return undefined;
    return {
      name: this.stringify(object.properties.get('name') ?? ''),
      value: object.properties.get('value'),
    };
  }
}
