import type { ClassSummary, ConstantSummary, MethodSummary, PropertySummary } from './summary';

/** `unknown` never leads to an error or a warning. */
export type Answer = 'yes' | 'no' | 'unknown';

export type Lookup<T> =
  | { readonly status: 'found'; readonly value: T }
  | { readonly status: 'missing' }
  | { readonly status: 'unknown'; readonly reason: string };

export interface Member<Summary> {
  /** The name in its class, which a trait alias may have changed. */
  readonly name: string;
  readonly summary: Summary;
  /** The declaring class as PHP's reflection reports it: for a trait's member, the class that uses the trait. */
  readonly owner: ClassInfo;
  /** The class or trait whose file holds the text. */
  readonly source: ClassSummary;
}

/** A class as PHP's reflection sees it. Inheritance cycles are cut, and count as incomplete. */
export interface ClassInfo {
  readonly name: string;
  readonly summary: ClassSummary;
  /** Part of PHP or a stand-in for a well-known library class: there is no file to open. */
  readonly builtIn: boolean;
  readonly parent: ClassInfo | undefined;
  /** The traits that its own `use` statements name, as far as they can be read. */
  readonly traits: readonly ClassInfo[];
  /** Names of ancestors and traits that could not be read, whose members are therefore unknown. */
  readonly unreadable: readonly string[];
  /** Declared here or by its traits, in reflection's order. */
  readonly ownProperties: readonly Member<PropertySummary>[];
  readonly ownMethods: readonly Member<MethodSummary>[];
  /** Own and inherited constants and enum cases. */
  readonly constants: readonly Member<ConstantSummary>[];
  /** These search ancestors too, private members included. Method names ignore case. */
  findProperty(name: string): Lookup<Member<PropertySummary>>;
  findMethod(name: string): Lookup<Member<MethodSummary>>;
  findConstant(name: string): Lookup<Member<ConstantSummary>>;
  /** Whether it is, extends or implements the named class. */
  isA(className: string): Answer;
}

export interface ClassLookup {
  /** Ignores case and a leading backslash, as PHP does for loaded classes; compare `name` to see a difference. */
  find(className: string): Lookup<ClassInfo>;
}

export function found<T>(lookup: Lookup<T>): T | undefined {
  return lookup.status === 'found' ? lookup.value : undefined;
}

/** The class and its ancestors, the root first. */
export function lineageOf(info: ClassInfo): ClassInfo[] {
  return info.parent ? [...lineageOf(info.parent), info] : [info];
}
