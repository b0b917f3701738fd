import type { Expression, Statement, StatementOf } from '../../../php/ast';
import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../../value';
import type { Frame } from '../frame';
import { visibleProperties } from '../model/properties';
import { Element } from '../values/element';
import { entriesOf, type Entry, isIterable } from '../values/iteration';
import { applyBinary, holds, isTruthy } from '../values/operators';
import { Cell, type Reference } from '../values/reference';
import { classNameOf } from './names';
import { assign, bind, placeOf, unset } from './places';
import { chainPrevious, thrownObject } from './throwing';

/** Why a block was left early. A bare `return` has no value. */
export type Jump =
  | { readonly kind: 'return'; readonly value: PhpValue | undefined; readonly statement: Statement }
  | { readonly kind: 'break' | 'continue'; readonly levels: number };

export interface Yielded {
  /** Absent when the generator is to number the value. */
  readonly key?: PhpValue;
  readonly value: PhpValue;
  /** From `yield from`, whose keys leave the numbering alone. */
  readonly delegated?: boolean;
}

/** Statements run as JavaScript generators, so that a PHP generator can pause between them. */
export type Execution = Generator<Yielded, Jump | undefined, void>;

export function* executeBlock(statements: readonly Statement[], frame: Frame): Execution {
  for (const statement of statements) {
    try {
      frame.machine.spend(1);
      const jump = yield* execute(statement, frame);
      if (jump) return jump;
    } catch (error) {
      throw frame.located(error, statement);
    }
  }
  return undefined;
}

function* execute(statement: Statement, frame: Frame): Execution {
  switch (statement.kind) {
    case 'expression': {
      const { expression } = statement;
      if (expression.kind === 'yield')
        yield {
          key: expression.key && frame.value(expression.key),
          value: expression.value ? frame.value(expression.value) : null,
        };
      else if (expression.kind === 'yield-from') yield* delegatedEntries(expression.operand, frame);
      else frame.value(expression);
      return undefined;
    }
    case 'return':
      return { kind: 'return', value: statement.value && frame.value(statement.value), statement };
    case 'if':
      return yield* executeBlock(
        holds(statement.condition, frame) ? statement.then : statement.otherwise,
        frame,
      );
    case 'while':
    case 'do-while':
    case 'for':
    case 'foreach':
      return yield* executeLoop(statement, frame);
    case 'switch':
      return yield* executeSwitch(statement, frame);
    case 'break':
    case 'continue':
      return statement;
    case 'try':
      return yield* executeTry(statement, frame);
    case 'unset':
      frame.machine.at(statement, frame, () =>
        statement.operands.forEach((operand) => unset(operand, frame)),
      );
      return undefined;
    case 'static':
      frame.variables.set(statement.name, staticVariable(statement, frame));
      return undefined;
    case 'echo':
      throw new NotEvaluated('This code prints output of its own.');
    case 'function':
      throw new NotEvaluated('Declaring a function is not supported.');
    case 'invalid':
      throw new NotEvaluated(statement.reason);
  }
}

function* delegatedEntries(operand: Expression, frame: Frame): Generator<Yielded> {
  const source = frame.value(operand);
  if (!isIterable(source, frame.machine))
    throw new PhpThrow('Error', 'Can use "yield from" only with arrays and Traversables');
  for (const [key, value] of entriesOf(source, frame.machine)) yield { key, value, delegated: true };
}

function staticVariable(statement: StatementOf<'static'>, frame: Frame): Reference {
  const { statics } = frame.context;
  const cell = statics?.get(statement) ?? new Cell(statement.initial ? frame.value(statement.initial) : null);
  statics?.set(statement, cell);
  return cell;
}

/** What is left of a jump after it has passed one loop or `switch`. */
function outward(jump: Jump | undefined): Jump | undefined {
  if (!jump || jump.kind === 'return') return jump;
  return jump.levels > 1 ? { kind: jump.kind, levels: jump.levels - 1 } : undefined;
}

type Loop = StatementOf<'while' | 'do-while' | 'for' | 'foreach'>;

function* executeLoop(loop: Loop, frame: Frame): Execution {
  const rounds = roundsOf(loop, frame);
  while (!frame.machine.at(loop, frame, () => rounds.next()).done) {
    const jump = yield* executeBlock(loop.body, frame);
    if (jump && !(jump.kind === 'continue' && jump.levels === 1)) return outward(jump);
  }
  return undefined;
}

/** Does a loop's own work, and pauses whenever the body is due. */
function* roundsOf(loop: Loop, frame: Frame): Generator<void> {
  if (loop.kind === 'foreach')
    return yield* loop.byReference ? referenceRounds(loop, frame) : valueRounds(loop, frame);
  if (loop.kind === 'for') {
    const last = (expressions: readonly Expression[]): PhpValue =>
      expressions.reduce<PhpValue>((_, expression) => frame.value(expression), true);
    for (last(loop.initial); isTruthy(last(loop.conditions)); last(loop.steps)) yield;
    return;
  }
  if (loop.kind === 'do-while') yield;
  while (holds(loop.condition, frame)) yield;
}

function* valueRounds(loop: StatementOf<'foreach'>, frame: Frame): Generator<void> {
  const subject = frame.value(loop.subject);
  const variable = loop.value.kind === 'variable' ? frame.variables.get(loop.value.name) : undefined;
  if (variable instanceof Element && variable.isIn(subject)) {
    throw new NotEvaluated(
      'The variable of this loop is still a reference into the array, which is not supported.',
    );
  }
  for (const [key, value] of loopEntries(subject, loop.key !== undefined, frame)) {
    assign(loop.value, value, frame);
    if (loop.key) assign(loop.key, key, frame);
    yield;
  }
}

function loopEntries(subject: PhpValue, withKeys: boolean, { machine, context }: Frame): Iterable<Entry> {
  if (isIterable(subject, machine)) return entriesOf(subject, machine, withKeys);
  if (subject instanceof PhpObject)
    return [...visibleProperties(subject, context.self, machine)].map(([name, value]) => [
      String(name),
      value,
    ]);
  machine.warn(`foreach() argument must be of type array|object, ${debugType(subject)} given`);
  return [];
}

/** By reference, PHP walks the live array: it skips what the body removes and reaches what it adds. */
function* referenceRounds(loop: StatementOf<'foreach'>, frame: Frame): Generator<void> {
  const { machine } = frame;
  const subject = placeOf(loop.subject, frame);
  const { generation } = subject;
  const liveArray = (): PhpArray => {
    const array = subject.peek();
    if (array instanceof PhpArray && subject.generation === generation) return array;
    throw new NotEvaluated('A foreach by reference is supported only over an array that stays in place.');
  };
  const visited = new Set<PhpValue>();
  const unvisited = (): PhpKey[] =>
    liveArray()
      .keys()
      .filter((key) => !visited.has(key));
  for (let pending = unvisited(); pending.length > 0; pending = unvisited()) {
    machine.spend(liveArray().size);
    for (const key of pending) {
      if (!liveArray().has(key)) continue;
      visited.add(key);
      bind(loop.value, new Element(subject, key, machine).pin(), frame);
      if (loop.key) assign(loop.key, key, frame);
      yield;
    }
  }
}

function* executeSwitch({ subject, cases }: StatementOf<'switch'>, frame: Frame): Execution {
  const value = frame.value(subject);
  const matched = cases.findIndex(
    ({ test }) => test && applyBinary('==', value, frame.value(test), frame.machine),
  );
  const first = matched >= 0 ? matched : cases.findIndex(({ test }) => !test);
  if (first < 0) return undefined;
  return outward(
    yield* executeBlock(
      cases.slice(first).flatMap(({ body }) => body),
      frame,
    ),
  );
}

/** Only PHP's exceptions are caught: neither `catch` nor `finally` may hide that something was not evaluated. */
function* attempt(execution: Execution): Generator<Yielded, Jump | PhpThrow | undefined, void> {
  try {
    return yield* execution;
  } catch (error) {
    if (error instanceof PhpThrow) return error;
    throw error;
  }
}

function* executeTry(statement: StatementOf<'try'>, frame: Frame): Execution {
  let outcome = yield* attempt(executeBlock(statement.body, frame));
  if (outcome instanceof PhpThrow) outcome = yield* attempt(executeCatch(statement, outcome, frame));
  const override = yield* attempt(executeBlock(statement.finally, frame));
  if (override instanceof PhpThrow && outcome instanceof PhpThrow)
    chainPrevious(override, outcome, frame.machine);
  const result = override ?? outcome;
  if (result instanceof PhpThrow) throw result;
  return result;
}

function* executeCatch({ catches }: StatementOf<'try'>, thrown: PhpThrow, frame: Frame): Execution {
  const { machine } = frame;
  const clause = catches.find(({ classes }) =>
    classes.some((name) => machine.classes.requireIsA(thrown.className, classNameOf(name, frame))),
  );
  if (!clause) throw thrown;
  if (clause.variable !== undefined) frame.variable(clause.variable).write(thrownObject(thrown, machine));
  return yield* executeBlock(clause.body, frame);
}
