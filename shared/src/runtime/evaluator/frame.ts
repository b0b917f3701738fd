import type { Expression, Statement } from '../../php/ast';
import type { ClassSummary, PhpFile } from '../../php/summary';
import { NONE } from '../../text/lists';
import { locate, type Location, type Span } from '../../text/span';
import { isEvaluationError } from '../errors';
import type { Host, NativeFunction } from '../native';
import type { PhpObject, PhpValue } from '../value';
import type { Budget } from './budget';
import type { ClassTable } from './model/class-table';
import type { RuntimeClass } from './model/runtime-class';
import { Cell, type Reference } from './values/reference';

/** The interpreter, as its parts see it. */
export interface Machine extends Host {
  readonly classes: ClassTable;
  readonly budget: Budget;
  /** Where the expression that is being evaluated is written. */
  readonly location: Location | undefined;
  nativeFunction(lowerName: string): NativeFunction | undefined;
  evaluateIn(expression: Expression, frame: Frame): PhpValue;
  /** Runs `work` with the warnings and errors that it causes pointing at `span`. */
  at<Result>(span: Span, frame: Frame, work: () => Result): Result;
  /** Runs `work` without recording warnings. */
  silently<Result>(work: () => Result): Result;
}

/** Where code is written, and what `self`, `static` and `$this` mean there. */
export interface Context {
  /** Absent for a call from outside PHP code. */
  readonly file?: PhpFile;
  readonly strictTypes?: boolean;
  /** The class or trait that holds the text. */
  readonly source?: ClassSummary;
  readonly self?: RuntimeClass;
  readonly static?: RuntimeClass;
  readonly this?: PhpObject;
  readonly functionName?: string;
  /** The function's `static` variables. */
  readonly statics?: Map<Statement, Cell>;
}

/** One call in progress. */
export class Frame {
  private declared: Map<string, Reference> | undefined;
  /** For `func_get_args`: the parameters that were passed, then any surplus. */
  passed: readonly Reference[] = NONE;

  constructor(
    readonly machine: Machine,
    readonly context: Context,
  ) {}

  /** A frame that only stands for a caller has none. */
  get variables(): Map<string, Reference> {
    return (this.declared ??= new Map());
  }

  get strictTypes(): boolean {
    return this.context.strictTypes ?? this.context.file?.strictTypes ?? false;
  }

  /** May be opaque: whatever looks at a value checks that. */
  value(expression: Expression): PhpValue {
    return this.machine.evaluateIn(expression, this);
  }

  /** Creates the variable, still undefined, if it does not exist. */
  variable(name: string): Reference {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = new Cell()));
    return variable;
  }

  /** Gives an error that has no place yet this one. */
  located(error: unknown, span: Span): unknown {
    const { file } = this.context;
    if (file && isEvaluationError(error)) error.location ??= locate(file.path, span);
    return error;
  }
}

/** A table for each interpreter, made when it is first needed. */
export function perMachine<Key, Value>(): (machine: Machine) => Map<Key, Value> {
  const tables = new WeakMap<Machine, Map<Key, Value>>();
  return (machine) => {
    let table = tables.get(machine);
    if (!table) tables.set(machine, (table = new Map()));
    return table;
  };
}
