/** One reading of a getter, handler or listener, with what it does to JMS on the way. */
import type { FunctionLiteral } from '../../php/ast';
import type { ClassInfo, Member } from '../../php/class-info';
import type { MethodSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { type CodeBlock, methodBlock } from '../../setup/code/blocks';
import { locate, type Location } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { ANYTHING, either, ofType, type Tool, type Value } from './values';

/** By name. Those that start with `#` hold effects, and pass through calls. */
export type Variables = Map<string, Value>;

/** The keys that a listener has added, as an array. */
export const ADDED_KEYS = '#keys';
/** The name that a listener has given the event's type; null while it has not. */
export const NEW_TYPE = '#type';

/** A method or a closure. */
export interface Code extends Pick<FunctionLiteral, 'parameters' | 'returnType'> {
  readonly location: Location;
  /** The class that `self` means. */
  readonly owner: ClassInfo | undefined;
  /** Parses it. Undefined for an abstract method. */
  readonly block: () => CodeBlock | undefined;
}

export function codeOf(project: Project, { summary, source, owner }: Member<MethodSummary>): Code {
  const { parameters, returnType, body } = summary;
  const block = (): CodeBlock | undefined => body && methodBlock(project, source, summary);
  return { parameters, returnType, owner, block, location: locate(source.file.path, summary) };
}

export interface Reading {
  readonly project: Project;
  /** What an event's `getObject()` gives. */
  readonly subject: Value;
  /** The type that a handler is called for. */
  readonly type?: JmsType;
  /** The methods whose bodies were read. */
  readonly code: Location[];
  /** What got into code that was not followed. */
  readonly escaped: Set<Tool>;
  /** The classes of the exceptions that it may throw. */
  readonly thrown: Set<string>;
  /** The methods being read, the outermost first. */
  readonly stack: Code[];
  steps: number;
  /** Whether it may keep later listeners from running. */
  mayStop?: boolean;
  /** What a method returns. Statements and expressions call each other through this. */
  follow(code: Code, self: Value, args: readonly Value[], caller: Variables): Value;
}

/** A place in a method's body. */
export interface Frame {
  readonly reading: Reading;
  readonly code: Code;
  readonly block: CodeBlock;
  readonly variables: Variables;
}

export function isEffect(name: string): boolean {
  return name.startsWith('#');
}

/** The variables after one of several paths. One that a path has not set is null there. */
export function mergedVariables(paths: readonly Variables[]): Variables {
  const names = new Set(paths.flatMap((path) => [...path.keys()]));
  return new Map(
    Array.from(names, (name) => [name, either(...paths.map((path) => path.get(name) ?? ofType('null')))]),
  );
}

export function overwrite(variables: Variables, values: Variables): void {
  for (const [name, value] of values) variables.set(name, value);
}

/** Notes that values get into code that is not followed, and gives what such code returns. */
export function escape(reading: Reading, values: readonly Value[]): Value {
  for (const option of values.flat()) if (option.kind === 'tool') reading.escaped.add(option.tool);
  return ANYTHING;
}

export function classNamedIn({ reading, code, variables }: Frame, name: string): ClassInfo | undefined {
  if (name === 'self') return code.owner;
  if (name === 'parent') return code.owner?.parent;
  const [self] = variables.get('this') ?? [];
  const lookup = reading.project.classes.find(name === 'static' && self?.kind === 'type' ? self.name : name);
  return lookup.status === 'found' ? lookup.value : undefined;
}
