import type { Expression, ExpressionOf, Statement, StatementOf } from '../../php/ast';
import type { Answer } from '../../php/class-info';
import type { Frame, Loop } from '../frame';
import { copyOf, fork, meetStates } from '../state';
import { itemOf } from '../values/arrays';
import { answerFor, isIdentical, isTruthy } from '../values/truth';
import { listOf, PLAIN, plain, scalar, singlesOf, UNKNOWN, type Value } from '../values/value';
import { keepReplacements, replacingBody } from './replaced-items';
import { assign } from './assignment';
import { assume } from './conditions';
import { computedText } from './names';

/** A written list of at most this many items is gone through one by one. */
const MAX_UNROLLED = 12;

/** Runs the rounds of a loop. Where it `repeats`, it may end before each of them. */
function runRounds(
  frame: Frame,
  repeats: boolean,
  body: readonly Statement[],
  rounds: readonly (() => void)[],
): void {
  const loop: Loop = { repeats, breaks: [], continues: [] };
  const { isGuarded } = frame.reading;
  frame.reading.isGuarded &&= !repeats;
  frame.loops.push(loop);
  for (const begin of rounds) {
    if (!frame.state.isReached) break;
    const skipped = repeats ? [copyOf(frame.state)] : [];
    begin();
    frame.reading.run(frame, body);
    meetStates(frame, [...skipped, frame.state, ...loop.continues.splice(0)]);
  }
  frame.loops.pop();
  frame.reading.isGuarded = isGuarded;
  meetStates(frame, [frame.state, ...loop.breaks]);
}

/** The second round sees what the first has changed. An inner loop gets its second from the outer one. */
function repeat(frame: Frame, body: readonly Statement[], begin: () => void): void {
  runRounds(frame, true, body, frame.loops.some(({ repeats }) => repeats) ? [begin] : [begin, begin]);
}

export function runLoop(frame: Frame, statement: StatementOf<'while' | 'do-while' | 'for'>): void {
  const evaluate = (expressions: readonly Expression[]): void => {
    for (const expression of expressions) frame.reading.evaluate(frame, expression);
  };
  if (statement.kind === 'for') evaluate(statement.initial);
  if (statement.kind === 'do-while') runRounds(frame, false, statement.body, [() => undefined]);
  if (statement.kind !== 'for' && statement.condition.kind === 'scalar' && !statement.condition.value) return;
  const head =
    statement.kind === 'for' ? [...statement.conditions, ...statement.steps] : [statement.condition];
  repeat(frame, statement.body, () => {
    evaluate(head);
  });
}

export function runForeach(frame: Frame, statement: StatementOf<'foreach'>): void {
  const subject = frame.reading.evaluate(frame, statement.subject);
  const round = (key: Value, item: Value) => (): void => {
    if (statement.key) assign(frame, statement.key, key);
    assign(frame, statement.value, item);
  };
  const isWritten =
    subject.kind === 'array' &&
    !subject.rest &&
    subject.entries.length <= MAX_UNROLLED &&
    subject.entries.every(({ optional }) => !optional);
  if (isWritten) {
    const rounds = subject.entries.map(({ key, value }, position) =>
      round(
        key === undefined ? scalar(BigInt(position)) : computedText(frame, key, statement.subject),
        value,
      ),
    );
    runRounds(frame, false, statement.body, rounds);
  } else {
    const item = itemOf(subject);
    const key = subject.kind === 'array' && subject.keys === 'map' ? plain('string') : PLAIN;
    const replacing = replacingBody(frame, statement);
    repeat(frame, replacing ?? statement.body, round(key, singlesOf(item).length > 0 ? item : UNKNOWN));
    if (replacing) keepReplacements(frame, statement, subject);
  }
  if (statement.byReference) assign(frame, statement.subject, listOf(UNKNOWN));
}

function matches(frame: Frame, subject: Value, test: Expression): Answer {
  const value = frame.reading.evaluate(frame, test);
  if (subject.kind === 'scalar' && subject.value === true) return answerFor(value, isTruthy);
  // `switch` compares loosely, so only values of one kind are told apart.
  return answerFor(subject, (a) =>
    answerFor(value, (b) => (a.kind === b.kind ? isIdentical(a, b) : 'unknown')),
  );
}

export function runSwitch(frame: Frame, statement: StatementOf<'switch'>): void {
  const subject = frame.reading.evaluate(frame, statement.subject);
  const answers = statement.cases.map(({ test }) => test && matches(frame, subject, test));
  const certain = answers.indexOf('yes');
  const before = frame.state;
  const loop: Loop = { repeats: false, breaks: [], continues: [] };
  frame.loops.push(loop);
  frame.state = { ...copyOf(before), isReached: false };
  for (const [index, { body }] of statement.cases.entries()) {
    const isEntered =
      answers[index] === undefined
        ? certain < 0
        : answers[index] !== 'no' && (certain < 0 || index <= certain);
    if (isEntered) meetStates(frame, [frame.state, copyOf(before)]);
    frame.reading.run(frame, body);
  }
  frame.loops.pop();
  const unmatched = certain < 0 && !answers.includes(undefined) ? [before] : [];
  meetStates(frame, [frame.state, ...loop.breaks, ...loop.continues, ...unmatched]);
}

export function matchValue(frame: Frame, node: ExpressionOf<'match'>): Value {
  const subject = frame.reading.evaluate(frame, node.subject);
  const answers = node.arms.map(({ conditions }) => conditions?.map((test) => matches(frame, subject, test)));
  const certain = answers.findIndex((each) => each?.includes('yes'));
  const arms = node.arms.filter((_, index) => {
    const own = answers[index];
    return own ? own.some((answer) => answer !== 'no') && (certain < 0 || index <= certain) : certain < 0;
  });
  const ways = arms.map(({ conditions = [], result }) => (): Value => {
    if (subject.kind === 'scalar' && subject.value === true && conditions.length === 1 && conditions[0])
      assume(frame, conditions[0], true);
    return frame.reading.evaluate(frame, result);
  });
  return fork(frame, ways);
}
