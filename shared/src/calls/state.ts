import type { Frame, Reading } from './frame';
import { joined } from './values/either';
import { NOTHING, NULL, type ObjectValue, type State, UNKNOWN, type Value } from './values/value';

export interface Outcome {
  readonly state: State;
  readonly value: Value;
}

export function copyOf({ variables, fields, isReached }: State): State {
  return { variables: new Map(variables), fields: new Map(fields), isReached };
}

function joinTwo(reading: Reading, a: Outcome, b: Outcome): Outcome {
  if (!a.state.isReached) return b;
  if (!b.state.isReached) return a;
  const fork = reading.next();
  const join = (
    first: ReadonlyMap<string, Value>,
    second: ReadonlyMap<string, Value>,
    absent: (key: string) => Value | undefined,
  ): Map<string, Value> => {
    const result = new Map(first);
    first.forEach((value, key) => {
      if (!second.has(key)) result.set(key, joined(fork, value, absent(key) ?? value));
    });
    second.forEach((value, key) => {
      const other = first.get(key);
      if (other !== value) result.set(key, joined(fork, other ?? absent(key) ?? value, value));
    });
    return result;
  };
  const variables = join(a.state.variables, b.state.variables, () => NULL);
  // An object that only one side has made keeps its fields.
  const fields = join(a.state.fields, b.state.fields, (key) => reading.initialFields.get(key));
  return { state: { variables, fields, isReached: true }, value: joined(fork, a.value, b.value) };
}

/** Goes on from where several ways meet, with the value that they give. */
export function meet(frame: Frame, outcomes: readonly Outcome[]): Value {
  const none: Outcome = { state: { ...frame.state, isReached: false }, value: NOTHING };
  const { state, value } = outcomes.reduce((a, b) => joinTwo(frame.reading, a, b), none);
  frame.state = state;
  return state.isReached ? value : NOTHING;
}

export function meetStates(frame: Frame, states: readonly State[]): void {
  meet(
    frame,
    states.map((state) => ({ state, value: NOTHING })),
  );
}

/** Takes each way from the present state, and joins them. */
export function fork(frame: Frame, ways: readonly (() => Value | undefined)[]): Value {
  const { state: before, reading } = frame;
  const { isGuarded } = reading;
  reading.isGuarded = true;
  const outcomes = ways.map((way) => {
    frame.state = copyOf(before);
    const value = way() ?? NOTHING;
    return { state: frame.state, value };
  });
  reading.isGuarded = isGuarded;
  return meet(frame, outcomes);
}

export function fieldKey({ id }: ObjectValue, name: string): string {
  return `${id ?? ''}.${name}`;
}

export function knownField(frame: Frame, object: ObjectValue, name: string): Value | undefined {
  const key = fieldKey(object, name);
  return frame.state.fields.get(key) ?? frame.reading.initialFields.get(key);
}

export function fieldOf(frame: Frame, object: ObjectValue, name: string): Value {
  return knownField(frame, object, name) ?? UNKNOWN;
}

export function setFields(
  frame: Frame,
  object: ObjectValue,
  fields: Readonly<Record<string, Value>>,
): ObjectValue {
  if (object.id !== undefined)
    for (const [name, value] of Object.entries(fields)) frame.state.fields.set(fieldKey(object, name), value);
  return object;
}

export function newObject(
  frame: Frame,
  className: string,
  fields: Readonly<Record<string, Value>> = {},
): ObjectValue {
  return setFields(
    frame,
    { kind: 'object', className, exact: true, id: String(frame.reading.next()) },
    fields,
  );
}
