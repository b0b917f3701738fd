import type { Expression, Parameter, Statement, TypeHint } from '../../../php/ast';
import { statementParts, subexpressions } from '../../../php/code/walk';
import type { Span } from '../../../text/span';
import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { PhpValue } from '../../value';
import { generatorOf } from '../builtins/generator';
import { executeBlock, type Jump, type Yielded } from '../code/statements';
import { type Context, Frame } from '../frame';
import { Property } from '../model/properties';
import { Cell, Reference } from '../values/reference';
import { coerceToType, describeType } from '../values/types';
import type { Arguments, Callee, Passed } from './callee';
import { bindParameters } from './parameters';

/** A method or a closure written in PHP. */
interface Routine {
  /** Where errors of the call itself point. */
  readonly span: Span;
  readonly parameters: readonly Parameter[];
  readonly returnType?: TypeHint;
  readonly body: readonly Statement[];
  readonly context: Context;
  readonly captured?: ReadonlyMap<string, Passed>;
}

export function routineCallee(routine: Routine): Callee {
  return {
    takesReference: (argument) =>
      routine.parameters.some(
        ({ name, byReference }, position) => byReference && (argument === name || argument === position),
      ),
    call: (args, caller) => call(routine, args, caller),
    rebind: routine.captured && ((change) => routineCallee({ ...routine, context: change(routine.context) })),
  };
}

function call(routine: Routine, args: Arguments, caller: Frame): PhpValue {
  const { machine } = caller;
  const { context, parameters, body } = routine;
  const frame = new Frame(machine, context);
  const title = context.self ? `${context.self.name}::${context.functionName}` : (context.functionName ?? '');
  machine.budget.enter();
  try {
    machine.spend(parameters.length + (routine.captured?.size ?? 0));
    for (const [name, value] of routine.captured ?? [])
      frame.variables.set(name, value instanceof Reference ? value : new Cell(value));
    bindParameters({ title, parameters, frame, caller }, args);
    promoteParameters(parameters, frame);
    const execution = executeBlock(body, frame);
    if (isGenerator(body)) return generatorOf(execution);
    return returned(routine, title, execution.next().value, frame);
  } catch (error) {
    throw frame.located(error, routine.span);
  } finally {
    machine.budget.leave();
  }
}

function promoteParameters(parameters: readonly Parameter[], frame: Frame): void {
  const object = frame.context.this;
  for (const { name, promoted } of parameters) {
    if (promoted && object) new Property(object, name, frame).write(frame.variable(name).read());
  }
}

function returned(
  { returnType: type, span }: Routine,
  title: string,
  jump: Jump | Yielded | undefined,
  frame: Frame,
): PhpValue {
  if (jump && !('kind' in jump && jump.kind === 'return'))
    throw new NotEvaluated('A "break" or "continue" has no loop to leave.');
  const value = jump?.value;
  if (!type || type.names.includes('void')) return value ?? null;
  return frame.machine.at(jump?.statement ?? span, frame, () => {
    const coerced =
      value === undefined
        ? undefined
        : coerceToType(value, type, frame.strictTypes, frame.context, frame.machine);
    if (coerced !== undefined) return coerced;
    if (type.names.includes('never'))
      throw new PhpThrow('TypeError', `${title}(): never-returning function must not implicitly return`);
    const actual = value === undefined ? 'none' : debugType(value);
    throw new PhpThrow(
      'TypeError',
      `${title}(): Return value must be of type ${describeType(type, frame.context)}, ${actual} returned`,
    );
  });
}

const generatorBodies = new WeakMap<readonly Statement[], boolean>();

function isGenerator(body: readonly Statement[]): boolean {
  let answer = generatorBodies.get(body);
  if (answer === undefined) generatorBodies.set(body, (answer = yields(body)));
  return answer;
}

function yields(code: Expression | readonly Statement[] | undefined): boolean {
  if (!code) return false;
  if (!('kind' in code))
    return code.some((statement) => statement.kind !== 'function' && statementParts(statement).some(yields));
  return code.kind === 'yield' || code.kind === 'yield-from' || subexpressions(code).some(yields);
}
