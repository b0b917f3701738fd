import type { Expression } from '../../php/ast';
import { found, type ClassLookup } from '../../php/class-info';
import { locate, type Location, type Span } from '../../text/span';
import { nativeClasses, nativeFunctions, substituteClasses } from '../library';
import type { NativeFunction } from '../native';
import { PhpObject, type PhpArray, type PhpValue } from '../value';
import { Budget, DEFAULT_LIMITS, type Limits } from './budget';
import { languageClasses } from './builtins/classes';
import { languageFunctions } from './builtins/functions';
import { calleeOf, isCallable } from './calls/callables';
import { boundMethod, construct, instanceMethod } from './calls/methods';
import { evaluateNode } from './code/expressions';
import { Frame, type Machine } from './frame';
import { ClassTable } from './model/class-table';
import { visibleProperties } from './model/properties';
import { stringify } from './values/casts';
import { entriesOf, type Entry } from './values/iteration';

interface PhpWarning {
  readonly message: string;
  readonly location?: Location;
}

/** The code outside the project that makes a call, such as one of JMS's classes. */
export interface Caller {
  readonly scope?: string;
  readonly strictTypes?: boolean;
}

const MAX_WARNINGS = 100;

/** Ties the evaluator's parts together, and is the `Host` that native code sees. */
export class Engine implements Machine {
  readonly classes: ClassTable;
  readonly budget: Budget;
  /** Each once, in the order in which they arose. */
  readonly warnings: PhpWarning[] = [];
  private silenced = 0;
  private frame: Frame = new Frame(this, {});
  private span?: Span;

  constructor(classes: ClassLookup, limits: Partial<Limits> = {}) {
    this.classes = new ClassTable(classes, (name) => {
      const substitute = substituteClasses.get(name);
      if (substitute && found(classes.find(substitute.name))?.builtIn) return substitute;
      return languageClasses.get(name) ?? nativeClasses.get(name);
    });
    this.budget = new Budget({ ...DEFAULT_LIMITS, ...limits });
  }

  get location(): Location | undefined {
    const { file } = this.frame.context;
    return file && this.span && locate(file.path, this.span);
  }

  nativeFunction(lowerName: string): NativeFunction | undefined {
    return languageFunctions.get(lowerName) ?? nativeFunctions.get(lowerName);
  }

  evaluateIn(expression: Expression, frame: Frame): PhpValue {
    return this.at(expression, frame, () => evaluateNode(expression, frame));
  }

  at<Result>(span: Span, frame: Frame, work: () => Result): Result {
    const { span: outerSpan, frame: outerFrame } = this;
    this.budget.enter();
    this.span = span;
    this.frame = frame;
    try {
      return work();
    } catch (error) {
      throw frame.located(error, span);
    } finally {
      this.span = outerSpan;
      this.frame = outerFrame;
      this.budget.leave();
    }
  }

  silently<Result>(work: () => Result): Result {
    this.silenced++;
    try {
      return work();
    } finally {
      this.silenced--;
    }
  }

  /** Runs `work` within the budget of the call in progress, or as a new call. */
  bounded<Result>(work: () => Result): Result {
    return this.budget.inCall ? work() : this.budget.call(work);
  }

  spend(units: number): void {
    this.budget.spend(units);
  }

  warn(message: string): void {
    if (this.silenced > 0 || this.warnings.length >= MAX_WARNINGS) return;
    const { location } = this;
    const isRepeat = (other: PhpWarning): boolean =>
      other.message === message &&
      other.location?.start === location?.start &&
      other.location?.path === location?.path;
    if (!this.warnings.some(isRepeat)) this.warnings.push({ message, location });
  }

  callValue(callable: PhpValue, args: readonly PhpValue[]): PhpValue {
    return this.bounded(() => calleeOf(callable, this.frame).call({ positional: args }, this.frameFor()));
  }

  /** Visibility counts only when a `caller` is given: without one, this is a call through reflection. */
  callMethod(object: PhpObject, name: string, args: readonly PhpValue[], caller?: Caller): PhpValue {
    return this.bounded(() => {
      this.spend(1);
      const frame = this.frameFor(caller);
      const calledClass = this.classes.of(object);
      const method = caller ? undefined : calledClass.findMethod(name);
      const callee = method
        ? boundMethod(method, { calledClass, object }, this)
        : instanceMethod(object, name, frame);
      return callee.call({ positional: args }, frame);
    });
  }

  construct(className: string, args: readonly PhpValue[], caller?: Caller): PhpObject {
    return this.bounded(() =>
      construct(this.classes.require(className), () => ({ positional: args }), this.frameFor(caller)),
    );
  }

  stringify(value: PhpValue): string {
    return typeof value === 'string' ? value : stringify(value, this);
  }

  isInstance(value: PhpValue, className: string): boolean {
    return value instanceof PhpObject && this.classes.requireIsA(value.className, className);
  }

  isCallable(value: PhpValue): boolean {
    return isCallable(value, this.frame);
  }

  publicProperties(object: PhpObject): PhpArray {
    return visibleProperties(object, undefined, this);
  }

  *iterate(value: PhpValue): Iterable<Entry> {
    const entries = entriesOf(value, this);
    for (;;) {
      const step = this.bounded(() => entries.next());
      if (step.done) return;
      yield step.value;
    }
  }

  /** A frame for a call that comes from outside the project's code. */
  frameFor({ scope, strictTypes }: Caller = {}): Frame {
    return new Frame(this, {
      self: scope === undefined ? undefined : this.classes.named(scope),
      strictTypes,
    });
  }
}
