import type { FunctionLiteral, Statement } from '../../php/ast';
import { scopeAt } from '../../php/names';
import { type Frame, newFrame } from '../frame';
import { meet } from '../state';
import { hintValue, refined } from '../values/declared';
import type { TypeScope } from '../values/documented';
import { type Closure, instance, NULL, type State, UNKNOWN, type Value } from '../values/value';

export function typeScopeAt({ reading, file, owner, self }: Frame, offset: number): TypeScope | undefined {
  const names = scopeAt(file, offset);
  const bound = new Map<string, Value>(
    owner &&
      self && [
        ['self', instance(owner.name)],
        ['static', instance(self.className)],
      ],
  );
  return names && { project: reading.project, names, bound };
}

/** Runs a body to its ends, and hands the fields that it leaves back to the caller. */
export function runBody(caller: { readonly state: State }, callee: Frame, body: readonly Statement[]): Value {
  callee.reading.run(callee, body);
  const value = meet(callee, [...callee.returns, { state: callee.state, value: NULL }]);
  caller.state.fields = callee.state.fields;
  caller.state.isReached &&= callee.state.isReached;
  return value;
}

export function closureValue(frame: Frame, literal: FunctionLiteral, offset: number): Closure {
  const isUsed = ([name]: readonly [string, Value]): boolean =>
    literal.uses?.some((use) => use.name === name) ?? true;
  const captured = [...frame.state.variables].filter(isUsed);
  for (const { name, byReference } of literal.uses ?? [])
    if (byReference) frame.state.variables.set(name, UNKNOWN);
  const call: Closure['call'] = (caller, values) => {
    const scope = typeScopeAt(frame, offset);
    const callee = newFrame(frame, caller.state.fields, new Map(captured));
    for (const [position, { name, type }] of literal.parameters.entries())
      callee.state.variables.set(
        name,
        refined(values[position] ?? UNKNOWN, scope ? hintValue(scope, type) : UNKNOWN),
      );
    return refined(
      runBody(caller, callee, literal.body),
      scope ? hintValue(scope, literal.returnType) : UNKNOWN,
    );
  };
  // Whoever calls it, the calls in it count.
  if (!frame.reading.followsData) call(newFrame(frame, new Map(frame.state.fields)), []);
  return { kind: 'closure', call };
}
