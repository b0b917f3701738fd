import { checkpoint } from '../incremental/interruption';
import type { Expression, Statement } from '../php/ast';
import type { ClassInfo } from '../php/class-info';
import { fileStatements } from '../php/code/parse-code';
import type { MethodSummary, PhpFile } from '../php/summary';
import type { Project } from '../project/project';
import type { MappedString } from '../text/mapped-string';
import { locate } from '../text/span';
import { isConcrete } from '../project/classes/subtypes';
import { expressionValue } from './code/expressions';
import { methodCall } from './code/invocation';
import { enterMethod } from './code/methods';
import { ENTRY_ID } from './code/properties';
import { runStatements } from './code/statements';
import {
  type Call,
  type CallArgument,
  type Frame,
  type Method,
  newFrame,
  type ReadCall,
  type Reading,
} from './frame';
import { refined, returnValue } from './values/declared';
import { type ObjectValue, type Text, UNKNOWN, type Value } from './values/value';

const MAX_STEPS = 30_000;
const MAX_NESTING = 150;

class Reader implements Reading {
  readonly calls: ReadCall[] = [];
  readonly groups: Text[] = [];
  readonly examined = new Set<MappedString>();
  readonly initialFields = new Map<string, Value>();
  readonly stack: MethodSummary[] = [];
  readonly run: (frame: Frame, statements: readonly Statement[]) => void = runStatements;
  readonly send = methodCall;
  readonly enter = enterMethod;
  isComplete = true;
  isGuarded = false;
  private count = 0;
  private steps = 0;
  private nesting = 0;

  constructor(
    readonly project: Project,
    readonly followsData: boolean,
    readonly followsSerializer = true,
  ) {
    checkpoint();
  }

  next(): number {
    return ++this.count;
  }

  evaluate(frame: Frame, expression: Expression, isUnused = false): Value {
    if (++this.steps > MAX_STEPS || this.nesting > MAX_NESTING) {
      this.isComplete = false;
      return UNKNOWN;
    }
    this.nesting++;
    const value = expressionValue(frame, expression, isUnused);
    this.nesting--;
    return value;
  }

  perform(frame: Frame, expression: Expression): void {
    this.evaluate(frame, expression, true);
  }
}

interface ReadingOptions {
  readonly followsData: boolean;
  readonly followsSerializer?: boolean;
  readonly given?: readonly CallArgument[];
}

/** A method that was read to its end: what it returns, and the frame in which that value's objects live. */
export interface ReadMethod {
  readonly frame: Frame;
  readonly call: Call;
  readonly returned: Value;
}

/**
 * Reads a method as an object of the class runs it, with any arguments that its parameters allow, apart from
 * those that are `given`.
 */
export function readMethod(
  project: Project,
  info: ClassInfo,
  method: Method,
  { followsData, followsSerializer, given = [] }: ReadingOptions,
): ReadMethod {
  const reading = new Reader(project, followsData, followsSerializer);
  const self: ObjectValue = { kind: 'object', className: info.name, id: ENTRY_ID, exact: isConcrete(info) };
  const { file } = method.source;
  const frame = newFrame({ reading, file, owner: method.owner, self });
  const call = {
    name: method.name.toLowerCase(),
    arguments: given,
    isOpen: true,
    location: locate(file.path, method.summary.nameSpan),
  };
  const returned = reading.enter(frame, method, self, call);
  return { frame, call, returned: refined(returned, returnValue(project, method, self, call)) };
}

/** Reads the code outside a file's classes. */
export function readScript(project: Project, file: PhpFile): Reading {
  const frame = emptyFrame(project, file);
  frame.reading.run(frame, fileStatements(file));
  return frame.reading;
}

export function emptyFrame(project: Project, file: PhpFile): Frame {
  return newFrame({ reading: new Reader(project, false), file });
}
