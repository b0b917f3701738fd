/** Follows every path through a method's body. */
import type { Expression, Statement, StatementOf } from '../../php/ast';
import type { Project } from '../../project/project';
import type { Location } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { withoutItem } from './arrays';
import { holds } from './conditions';
import { assign, evaluate } from './expressions';
import {
  type Code,
  escape,
  type Frame,
  isEffect,
  mergedVariables,
  overwrite,
  type Reading,
  type Variables,
} from './reading';
import { ANYTHING, covers, declared, either, isUnknown, itemsIn, ofType, type Value } from './values';

const MOST_STEPS = 5000;
const DEEPEST_CALL = 5;
/** What a loop still changes after so many rounds may become anything. */
const LOOP_ROUNDS = 3;

/** The variables on each path that goes on. */
type Paths = Variables[];

class Body {
  readonly exits: { readonly value: Value; readonly variables: Variables }[] = [];
  /** The paths that `break` and `continue` have ended so far. */
  private readonly jumps: Paths = [];
  /** For each `try` that is open, the paths as they were before each statement in it. */
  private readonly attempts: Paths[] = [];

  constructor(private readonly place: Omit<Frame, 'variables'>) {}

  run(statements: readonly Statement[], from: Paths): Paths {
    let paths = from;
    for (const statement of statements) {
      if (paths.length === 0 || this.place.reading.steps > MOST_STEPS) break;
      for (const attempt of this.attempts) attempt.push(...paths);
      paths = this.step(statement, { ...this.place, variables: mergedVariables(paths) });
    }
    return paths;
  }

  private step(statement: Statement, frame: Frame): Paths {
    const here = [frame.variables];
    switch (statement.kind) {
      case 'expression':
        evaluate(frame, statement.expression);
        return statement.expression.kind === 'throw' ? [] : here;
      case 'return': {
        const value = statement.value ? evaluate(frame, statement.value) : ofType('null');
        this.exits.push({ value, variables: frame.variables });
        return [];
      }
      case 'if': {
        const answer = holds(frame, statement.condition);
        evaluate(frame, statement.condition);
        return [
          ...(answer === 'no' ? [] : this.run(statement.then, here)),
          ...(answer === 'yes' ? [] : this.run(statement.otherwise, here)),
        ];
      }
      case 'foreach':
        return this.foreach(statement, frame);
      case 'for':
        return this.loop(
          [...statement.initial, ...statement.conditions, ...statement.steps],
          statement.body,
          frame,
        );
      case 'while':
      case 'do-while':
        return this.loop([statement.condition], statement.body, frame);
      case 'switch':
        return this.switch(statement, frame);
      case 'break':
      case 'continue':
        this.jumps.push(frame.variables);
        return [];
      case 'try': {
        const interrupted = [...here];
        this.attempts.push(interrupted);
        const tried = this.run(statement.body, here);
        this.attempts.pop();
        const caught = statement.catches.flatMap(({ body, variable = '' }) =>
          this.run(body, [mergedVariables([...interrupted, ...tried]).set(variable, ANYTHING)]),
        );
        return this.run(statement.finally, [...tried, ...caught]);
      }
      case 'unset':
        for (const operand of statement.operands) this.unset(operand, frame);
        return here;
      case 'static':
        return [frame.variables.set(statement.name, ANYTHING)];
      case 'invalid':
        this.place.reading.steps = Infinity;
        return here;
      default:
        return here;
    }
  }

  private unset(target: Expression, frame: Frame): void {
    if (target.kind !== 'index' || !target.index) return assign(frame, target, ofType('null'));
    assign(frame, target.base, withoutItem(evaluate(frame, target.base), evaluate(frame, target.index)));
  }

  private foreach({ subject, key, value, byReference, body }: StatementOf<'foreach'>, frame: Frame): Paths {
    assign(frame, value, itemsIn(evaluate(frame, subject)));
    if (key) assign(frame, key, ANYTHING);
    if (byReference) assign(frame, subject, ANYTHING);
    return this.loop([], body, frame);
  }

  private loop(heads: readonly Expression[], body: readonly Statement[], frame: Frame): Paths {
    const { length } = this.jumps;
    const { variables, reading } = frame;
    for (let round = 1; reading.steps++ <= MOST_STEPS; round++) {
      const before = new Map(variables);
      for (const head of heads) evaluate(frame, head);
      const after = this.run(body, [variables]);
      overwrite(variables, mergedVariables([variables, ...after, ...this.jumps.slice(length)]));
      const changed = [...variables].filter(([name, value]) => !covers(before.get(name), value));
      if (changed.length === 0) break;
      if (round >= LOOP_ROUNDS) for (const [name] of changed) variables.set(name, ANYTHING);
    }
    this.jumps.length = length;
    return [frame.variables];
  }

  private switch({ subject, cases }: StatementOf<'switch'>, frame: Frame): Paths {
    evaluate(frame, subject);
    const { length } = this.jumps;
    const last = cases.reduce<Paths>((above, { body }) => this.run(body, [frame.variables, ...above]), []);
    const unmatched = cases.every(({ test }) => test) ? [frame.variables] : [];
    return [...last, ...this.jumps.splice(length), ...unmatched];
  }
}

function follow(reading: Reading, code: Code, self: Value, args: readonly Value[], caller: Variables): Value {
  const { location, parameters, owner } = code;
  const { stack } = reading;
  const isHere = ({ path, start }: Location): boolean => path === location.path && start === location.start;
  const isTooDeep = stack.length >= DEEPEST_CALL || stack.some((each) => isHere(each.location));
  const block = isTooDeep ? undefined : code.block();
  if (!block) return escape(reading, args);
  if (!reading.code.some(isHere)) reading.code.push(location);

  const effectsIn = (variables: Variables): Variables =>
    new Map([...variables].filter(([name]) => isEffect(name)));
  const variables = effectsIn(caller).set('this', self);
  for (const [index, { name, type, variadic, byReference }] of parameters.entries()) {
    const given = variadic ? escape(reading, args.slice(index)) : (args[index] ?? ANYTHING);
    // The caller forgets only the arrays that it passes.
    if (byReference && given.some(({ kind }) => kind === 'type' || kind === 'text')) reading.steps = Infinity;
    variables.set(name, isUnknown(given) && !variadic ? declared(type, owner) : given);
  }
  const body = new Body({ reading, code, block });
  stack.push(code);
  const ends = body.run(block.statements, [variables]);
  stack.pop();
  if (reading.steps > MOST_STEPS) return escape(reading, args);
  overwrite(caller, effectsIn(mergedVariables([...ends, ...body.exits.map((exit) => exit.variables)])));
  return either(...body.exits.map(({ value }) => value), ends.length > 0 ? ofType('null') : []);
}

export function startReading(project: Project, subject: Value, type?: JmsType): Reading {
  const reading: Reading = {
    project,
    subject,
    type,
    code: [],
    escaped: new Set(),
    thrown: new Set(),
    stack: [],
    steps: 0,
    follow: (code, self, args, caller) => follow(reading, code, self, args, caller),
  };
  return reading;
}
