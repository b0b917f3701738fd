import { taggedTypes } from '../../metadata/inference/doc-type';
import type { Expression, Statement, StatementOf } from '../../php/ast';
import { classNamed } from '../../project/classes/class-named';
import type { Frame } from '../frame';
import { copyOf, meetStates } from '../state';
import { refined } from '../values/declared';
import { documentedValue } from '../values/documented';
import { mapValue } from '../values/either';
import { instance, isKnown, NULL, type State, UNKNOWN } from '../values/value';
import { isOwnCode } from '../classes';
import { assign, unset } from './assignment';
import { closureValue, typeScopeAt } from './closures';
import { branch } from './conditions';
import { runForeach, runLoop, runSwitch } from './loops';

const EXITS = /^(?:exit|die)\b/i;

/** Applies the `@var Order $order` comments that stand before a statement. */
function applyVarTags(frame: Frame, from: number, statement: Statement, assigned?: Expression): void {
  const before = frame.file.text.slice(from, statement.start);
  const scope = before.includes('@var') ? typeScopeAt(frame, statement.start) : undefined;
  if (!scope) return;
  for (const [comment] of before.matchAll(/\/\*[^]*?\*\//g)) {
    const usual = comment.replace(/^\/\*+/, '/**').replace(/@var\s+(\$\w+)\s+([^\s*]+)/, '@var $2 $1');
    for (const { type, next } of taggedTypes(usual, 'var')) {
      const name = next.startsWith('$') ? next.slice(1) : assigned?.kind === 'variable' ? assigned.name : '';
      const [value, documented] = [frame.state.variables.get(name), documentedValue(scope, type)];
      if (!value) continue;
      const narrowed = mapValue(value, (single) => {
        if (
          single.kind !== 'object' ||
          single.exact ||
          single.id !== undefined ||
          documented.kind !== 'object'
        )
          return single;
        const info = classNamed(scope.project, documented.className);
        return info &&
          isOwnCode(scope.project, info.summary) &&
          info.isA(single.className) !== 'no' &&
          isKnown(documented)
          ? { ...documented, of: documented.of ?? single.of }
          : single;
      });
      frame.state.variables.set(name, refined(narrowed, documented));
    }
  }
}

function runTry(frame: Frame, statement: StatementOf<'try'>): void {
  const interrupted: State[] = [];
  const earlierReturns = frame.returns.length;
  runStatements(frame, statement.body, () => interrupted.push(copyOf(frame.state)));
  const ends = [frame.state];
  const wasInCatch = frame.isInCatch;
  for (const { classes, variable, body } of statement.catches) {
    meetStates(frame, interrupted.map(copyOf));
    if (variable) frame.state.variables.set(variable, instance(classes[0]?.resolved ?? 'Throwable'));
    frame.isInCatch = true;
    runStatements(frame, body);
    frame.isInCatch = wasInCatch;
    ends.push(frame.state);
  }
  // `finally` may still change the view that a `return` has handed over.
  for (const { state, value } of frame.returns.splice(earlierReturns)) {
    frame.state = state;
    runStatements(frame, statement.finally);
    frame.returns.push({ state: frame.state, value });
  }
  meetStates(frame, ends);
  runStatements(frame, statement.finally);
}

function leave(frame: Frame, exits: State[] | undefined): void {
  if (frame.state.isReached) exits?.push(copyOf(frame.state));
  frame.state.isReached = false;
}

function runStatement(frame: Frame, statement: Statement): void {
  const { reading } = frame;
  const block = (statements: readonly Statement[]) => (): undefined => {
    runStatements(frame, statements);
  };
  switch (statement.kind) {
    case 'expression':
      reading.perform(frame, statement.expression);
      break;
    case 'return': {
      const value = statement.value ? reading.evaluate(frame, statement.value) : NULL;
      frame.returns.push({ state: copyOf(frame.state), value });
      frame.state.isReached = false;
      break;
    }
    case 'if':
      branch(frame, statement.condition, block(statement.then), block(statement.otherwise));
      break;
    case 'while':
    case 'do-while':
    case 'for':
      runLoop(frame, statement);
      break;
    case 'foreach':
      runForeach(frame, statement);
      break;
    case 'switch':
      runSwitch(frame, statement);
      break;
    case 'break':
    case 'continue':
      leave(frame, frame.loops.at(-statement.levels)?.[statement.kind === 'break' ? 'breaks' : 'continues']);
      break;
    case 'try':
      runTry(frame, statement);
      break;
    case 'unset':
      for (const operand of statement.operands) unset(frame, operand);
      break;
    case 'echo':
      for (const operand of statement.operands) reading.evaluate(frame, operand);
      break;
    case 'static':
      assign(frame, { ...statement, kind: 'variable' }, UNKNOWN);
      break;
    case 'function':
      closureValue(frame, statement.function, statement.start);
      break;
    case 'invalid':
      reading.isComplete = false;
  }
}

export function runStatements(frame: Frame, statements: readonly Statement[], beforeEach?: () => void): void {
  let previousEnd: number | undefined;
  for (const statement of statements) {
    if (!frame.state.isReached) return;
    beforeEach?.();
    const from = previousEnd ?? frame.file.text.lastIndexOf('{', statement.start);
    const assigned =
      statement.kind === 'expression' && statement.expression.kind === 'assign'
        ? statement.expression.target
        : undefined;
    if (!assigned) applyVarTags(frame, from, statement);
    runStatement(frame, statement);
    if (EXITS.test(frame.file.text.slice(statement.start, statement.start + 5))) leave(frame, undefined);
    if (assigned) applyVarTags(frame, from, statement, assigned);
    previousEnd = statement.end;
  }
}
