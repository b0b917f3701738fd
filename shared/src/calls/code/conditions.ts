import { type Expression, type ExpressionOf, isName } from '../../php/ast';
import type { Answer } from '../../php/class-info';
import { isSameName, shortName } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { isOwnCode, applicationSubtypes } from '../classes';
import type { Frame } from '../frame';
import { roleOfClass } from '../roles';
import { fork } from '../state';
import { itemOf } from '../values/arrays';
import { filterValue, mapValue } from '../values/either';
import { answerFor, isNullAnswer, isTruthy, negated } from '../values/truth';
import { instance, NOTHING, type Single, singlesOf, textIn, type Value } from '../values/value';
import { classOf } from './names';

export function isInstanceOf(project: Project, value: Single, className: string): Answer {
  if (value.kind !== 'object') return value.kind === 'unknown' || value.kind === 'closure' ? 'unknown' : 'no';
  if (isSameName(value.className, className)) return 'yes';
  const [role, wantedRole] = [roleOfClass(project, value.className), roleOfClass(project, className)];
  if (role && wantedRole && role !== wantedRole) return 'no';
  const [info, wanted] = [classNamed(project, value.className), classNamed(project, className)];
  const answer = info?.isA(className) ?? 'unknown';
  if (answer === 'yes' || !info) return answer;
  // What a package declares does not build on a class of the project.
  const isOwn = isOwnCode(project, info.summary);
  if (answer === 'unknown' && !(wanted && isOwnCode(project, wanted.summary))) return answer;
  if (value.exact) return 'no';
  return isOwn && !applicationSubtypes(project, info.name).some((each) => each.isA(className) === 'yes')
    ? 'no'
    : 'unknown';
}

export function testedClass(frame: Frame, test: ExpressionOf<'instanceof'>): string | undefined {
  return isName(test.class) ? classOf(frame, test.class) : textIn(frame.reading.evaluate(frame, test.class));
}

function narrowVariable(
  frame: Frame,
  subject: Expression | undefined,
  change: (value: Value) => Value,
): void {
  const variable = subject?.kind === 'assign' ? subject.target : subject;
  const value = variable?.kind === 'variable' ? frame.state.variables.get(variable.name) : undefined;
  const narrowed = value && change(value);
  if (variable?.kind === 'variable' && narrowed && singlesOf(narrowed).length > 0)
    frame.state.variables.set(variable.name, narrowed);
}

/** Leaves to the variables in a condition only what they can hold when it has this outcome. */
export function assume(frame: Frame, condition: Expression, holds: boolean): void {
  const keep = (subject: Expression | undefined, test: (single: Single) => Answer, wanted = holds): void => {
    narrowVariable(frame, subject, (value) =>
      filterValue(value, (single) => test(single) !== (wanted ? 'no' : 'yes')),
    );
  };
  if (condition.kind === 'unary' && condition.operator === '!') assume(frame, condition.operand, !holds);
  else if (condition.kind === 'binary') {
    const { operator, left, right } = condition;
    const other = [right, left][
      [left, right].findIndex((side) => side.kind === 'scalar' && side.value === null)
    ];
    if ((holds ? ['&&', 'and'] : ['||', 'or']).includes(operator))
      for (const side of [left, right]) assume(frame, side, holds);
    else if (operator === (holds ? '===' : '!==') && [left, right].some(({ kind }) => kind === 'string'))
      narrowVariable(frame, left.kind === 'string' ? right : left, () =>
        frame.reading.evaluate(frame, left.kind === 'string' ? left : right),
      );
    else if (operator === '===' || operator === '!==')
      keep(other, isNullAnswer, holds === (operator === '==='));
  } else if (condition.kind === 'function-call') {
    const subject = condition.arguments[0]?.value;
    const name = shortName(condition.name.written).toLowerCase();
    if (name === 'is_null' || name === 'isset') keep(subject, isNullAnswer, holds === (name === 'is_null'));
    if (name === 'in_array' && holds && condition.arguments[1]) {
      const allowed = itemOf(frame.reading.evaluate(frame, condition.arguments[1].value));
      if (singlesOf(allowed).every(({ kind }) => kind === 'text'))
        narrowVariable(frame, subject, (value) =>
          mapValue(value, (single) => (single.kind === 'text' ? single : allowed)),
        );
    }
    if (name === 'empty') keep(subject, (single) => negated(isTruthy(single)));
  } else if (condition.kind === 'instanceof') {
    const className = testedClass(frame, condition);
    if (className === undefined) return;
    narrowVariable(frame, condition.operand, (value) =>
      mapValue(value, (single) => {
        const answer = isInstanceOf(frame.reading.project, single, className);
        if (answer !== 'unknown') return (answer === 'yes') === holds ? single : NOTHING;
        return holds && !(single.kind === 'object' && single.id) ? instance(className) : single;
      }),
    );
  } else keep(condition, isTruthy);
}

/** Takes the ways that a condition allows. `then` gets the condition's value. */
export function branch(
  frame: Frame,
  condition: Expression,
  then: (value: Value) => Value | undefined,
  otherwise: () => Value | undefined,
): Value {
  const value = frame.reading.evaluate(frame, condition);
  const answer = answerFor(value, isTruthy);
  const way = (holds: boolean) => (): Value | undefined => {
    assume(frame, condition, holds);
    return holds ? then(filterValue(value, (single) => isTruthy(single) !== 'no')) : otherwise();
  };
  return answer === 'unknown' ? fork(frame, [way(true), way(false)]) : (way(answer === 'yes')() ?? NOTHING);
}
