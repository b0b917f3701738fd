import type { Span, SyntaxFault } from '../text/span';
import type { Argument, Expression, Name, Parameter, TypeHint } from './ast';

export interface Import extends Span {
  readonly kind: 'class' | 'function' | 'const';
  readonly name: string;
  readonly alias: string;
}

/** A namespace block and its `use` statements. */
export interface NameScope extends Span {
  readonly namespace: string;
  readonly imports: readonly Import[];
}

export interface Comment extends Span {
  readonly text: string;
}

/**
 * A PHP attribute or a Doctrine annotation. A nested annotation is a `new` expression.
 * Some fields are read on demand, by getters that spreading does not copy.
 */
export interface Attribute extends Span {
  readonly spelling: 'attribute' | 'annotation';
  readonly name: Name;
  readonly arguments: readonly Argument[];
  /** False while it is half-typed. */
  readonly complete: boolean;
}

export type Visibility = 'public' | 'protected' | 'private';

/** The span runs from the first attribute or modifier to the closing `;` or `}`. */
export interface Declared extends Span {
  readonly name: string;
  /** Without the `$` of a property. */
  readonly nameSpan: Span;
  readonly attributes: readonly Attribute[];
  /** The docblock that PHP's reflection returns. */
  readonly docblock?: Comment;
  /** Other comments just before it: plain ones, and docblocks that a later one hides. */
  readonly comments: readonly Comment[];
}

interface Listed {
  /** Only there to keep the member's list alive; see `scan/member-lists.ts`. */
  siblings?: readonly unknown[];
}

export interface PropertySummary extends Declared, Listed {
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly readonly: boolean;
  readonly promoted: boolean;
  readonly hasHooks: boolean;
  readonly type?: TypeHint;
  /** For a promoted property, the default of its parameter. */
  readonly default?: Expression;
}

/** Some fields are read on demand, by getters that spreading does not copy. */
export interface MethodSummary extends Declared, Listed {
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly parameters: readonly Parameter[];
  readonly returnType?: TypeHint;
  /** From `{` to `}`; absent on an abstract method. */
  readonly body?: Span;
}

export interface ConstantSummary extends Declared {
  readonly visibility: Visibility;
  readonly isCase: boolean;
  /** Absent on a case of an enum that is not backed. */
  readonly value?: Expression;
}

/** `Trait::method as alias` or `Trait::method insteadof Other`. */
export interface TraitRule {
  readonly trait?: string;
  readonly method: string;
  readonly alias?: string;
  readonly visibility?: Visibility;
  readonly insteadOf: readonly string[];
}

/**
 * What one class-like declares itself. `name` is fully qualified, without a leading backslash.
 * Its properties and methods come from getters, which spreading does not copy.
 */
export interface ClassSummary extends Declared {
  readonly kind: 'class' | 'interface' | 'trait' | 'enum';
  readonly file: PhpFile;
  readonly scope: NameScope;
  readonly abstract: boolean;
  readonly final: boolean;
  readonly backingType?: 'int' | 'string';
  readonly parent?: Name;
  readonly interfaces: readonly Name[];
  readonly traits: readonly Name[];
  readonly traitRules: readonly TraitRule[];
  readonly constants: readonly ConstantSummary[];
  /** In source order, promoted ones included. */
  readonly properties: readonly PropertySummary[];
  readonly methods: readonly MethodSummary[];
  /** Attributes in its body whose member is not written yet, for completion. */
  readonly danglingAttributes: readonly Attribute[];
}

export interface PhpFile {
  readonly path: string;
  readonly text: string;
  readonly strictTypes: boolean;
  readonly scopes: readonly NameScope[];
  readonly classes: readonly ClassSummary[];
  /** Where declarations could not be read: members may be missing there. */
  readonly faults: readonly SyntaxFault[];
}
