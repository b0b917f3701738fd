import type { Expression, Statement } from '../php/ast';
import type { ClassInfo, Member } from '../php/class-info';
import type { MethodSummary, PhpFile } from '../php/summary';
import type { Project } from '../project/project';
import type { Direction } from '../setup/settings';
import type { MappedString } from '../text/mapped-string';
import type { Location } from '../text/span';
import type { ContextValues, ObjectValue, State, Text, Value } from './values/value';

export type Method = Member<MethodSummary>;

/** A call of JMS's serializer that a reading came by. */
export interface ReadCall {
  readonly direction: Direction;
  readonly location: Location;
  /** What it is given to write or to read. */
  readonly data: Value;
  readonly type: Value;
  readonly format: Value;
  readonly hasContext: boolean;
  readonly contexts: readonly ContextValues[];
  /** An earlier call that got the same context object; the call itself, in a loop. */
  readonly contextUsedAt?: Location;
  /** Set where a condition may let the call run only once, as a search or a cache does. */
  readonly mayRunOnce?: boolean;
}

/** One run through a method and what it calls. */
export interface Reading {
  readonly project: Project;
  /** False where only the calls matter, and not the data that they get: far less code is read then. */
  readonly followsData: boolean;
  /** False where it does not matter how a method gets the serializer that it returns. */
  readonly followsSerializer: boolean;
  readonly calls: ReadCall[];
  /** The strings that were given to a context as groups. */
  readonly groups: Text[];
  /** Strings that went into a function which is not followed. Its result may decide whether they get any further. */
  readonly examined: Set<MappedString>;
  /** Fields as they are before the method starts, filled in when they are first read. */
  readonly initialFields: Map<string, Value>;
  /** The methods that are being read. */
  readonly stack: MethodSummary[];
  /** False once code was met that cannot be parsed, or the budget was spent. */
  isComplete: boolean;
  /** Whether a condition stands between the innermost loop and the code that is being read. */
  isGuarded: boolean;
  /** A number that no other object or fork has. */
  next(): number;
  evaluate(frame: Frame, expression: Expression): Value;
  /** Like `evaluate`, where nothing uses the value. */
  perform(frame: Frame, expression: Expression): void;
  run(frame: Frame, statements: readonly Statement[]): void;
  /** Calls a method on any value. */
  send(frame: Frame, receiver: Value, call: Call): Value;
  /** Reads the body of a method for one call. */
  enter(frame: Frame, method: Method, self: ObjectValue, call: Call): Value;
}

/** The code of one call of a method or a closure. */
export interface Frame {
  readonly reading: Reading;
  readonly file: PhpFile;
  /** `self`; absent in a script. */
  readonly owner?: ClassInfo;
  /** `$this`, whose class is `static`. */
  readonly self?: ObjectValue;
  state: State;
  readonly returns: { readonly state: State; readonly value: Value }[];
  /** The loops and switches around the statement, the innermost last. */
  readonly loops: Loop[];
  isInCatch: boolean;
}

export interface Loop {
  /** Whether its body runs an unknown number of times. */
  readonly repeats: boolean;
  readonly breaks: State[];
  readonly continues: State[];
}

export interface CallArgument {
  readonly name?: string;
  readonly value: Value;
  readonly expression?: Expression;
}

export interface Call {
  /** In lower case. */
  readonly name: string;
  readonly arguments: readonly CallArgument[];
  /** Set where a spread hides which further arguments there are. */
  readonly isOpen?: boolean;
  readonly isResultUnused?: boolean;
  readonly location: Location;
}

export function argumentAt(call: Call, position: number, name?: string): CallArgument | undefined {
  const named = call.arguments.find((argument) => name !== undefined && argument.name === name);
  const positional = call.arguments[position];
  const hidden: CallArgument | undefined = call.isOpen ? { value: { kind: 'unknown' } } : undefined;
  return named ?? (positional?.name === undefined ? positional : undefined) ?? hidden;
}

export function valueAtPosition(call: Call, position: number, name?: string): Value | undefined {
  return argumentAt(call, position, name)?.value;
}

export function newFrame(
  scope: Pick<Frame, 'reading' | 'file' | 'owner' | 'self'> & { readonly isInCatch?: boolean },
  fields = new Map<string, Value>(),
  variables = new Map<string, Value>(),
): Frame {
  const { reading, file, owner, self, isInCatch = false } = scope;
  const state = { variables, fields, isReached: true };
  return { reading, file, owner, self, state, returns: [], loops: [], isInCatch };
}
