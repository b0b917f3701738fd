import type { MappedString } from '../text/mapped-string';
import type { Span } from '../text/span';

/** A class, function or constant name. */
export interface Name extends Span {
  readonly written: string;
  /** Without a leading backslash. `self`, `static` and `parent` stay as they are, in lower case. */
  readonly resolved: string;
}

export interface TypeHint extends Span {
  /** Resolved class names and lower-case keywords; `?T` is `[T, 'null']`. */
  readonly names: readonly string[];
  readonly hasIntersection: boolean;
}

export interface Argument extends Span {
  readonly name?: string;
  readonly nameSpan?: Span;
  readonly value: Expression;
  readonly spread?: boolean;
}

export interface ArrayItem {
  readonly key?: Expression;
  readonly value: Expression;
  readonly spread?: boolean;
  readonly byReference?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type?: TypeHint;
  readonly default?: Expression;
  readonly variadic: boolean;
  readonly byReference: boolean;
  readonly promoted: boolean;
}

/** What a constant, a default value or an attribute argument usually holds. */
type ConstantExpression = Span &
  (
    | { readonly kind: 'string'; readonly string: MappedString }
    | { readonly kind: 'scalar'; readonly value: null | boolean | bigint | number }
    | { readonly kind: 'array'; readonly items: readonly ArrayItem[] }
    | { readonly kind: 'constant'; readonly name: Name }
    | {
        readonly kind: 'class-constant';
        readonly class: Name;
        readonly name: string;
        readonly nameSpan: Span;
      }
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
    | { readonly kind: 'new'; readonly class: Name; readonly arguments: readonly Argument[] }
    /** Any other expression in a declaration. It is parsed when it is first evaluated. */
    | { readonly kind: 'deferred'; readonly source: string }
    /** Half-typed, or a form that is not supported. */
    | { readonly kind: 'invalid'; readonly reason: string }
  );

/** The class in `new X`, `X::member` and `instanceof X`: a name, or an expression that computes one. */
export type ClassReference = Name | Expression;

/** The member in `->name` or `::name`: written out, or computed as in `->$name`. */
export type MemberName = string | Expression;

/** A closure or an arrow function. The body of an arrow function is one `return`. */
export interface FunctionLiteral {
  readonly parameters: readonly Parameter[];
  readonly returnType?: TypeHint;
  readonly body: readonly Statement[];
  readonly static: boolean;
  /** Absent on an arrow function, which captures every variable by value. */
  readonly uses?: readonly { readonly name: string; readonly byReference: boolean }[];
}

interface Call {
  readonly arguments: readonly Argument[];
  /** `f(...)`, which makes a closure instead of calling. */
  readonly firstClass: boolean;
}

export type CastType = 'int' | 'float' | 'string' | 'bool' | 'array' | 'object';

/** What only code holds. Parentheses leave no node. Variable names have no `$`. */
type CodeExpression = Span &
  (
    | { readonly kind: 'variable'; readonly name: string }
    /** A double-quoted string or heredoc with variables in it. */
    | { readonly kind: 'interpolation'; readonly parts: readonly Expression[] }
    /** `index` is absent in `$a[]`. */
    | { readonly kind: 'index'; readonly base: Expression; readonly index?: Expression }
    | {
        readonly kind: 'property';
        readonly object: Expression;
        readonly name: MemberName;
        readonly nullsafe: boolean;
      }
    | { readonly kind: 'static-property'; readonly class: ClassReference; readonly name: string }
    /** `$object::NAME`, `$object::class` and `Foo::{$name}`. */
    | { readonly kind: 'dynamic-class-constant'; readonly class: ClassReference; readonly name: MemberName }
    /** `isset` and `empty` are calls too. An unqualified name may also mean the global function. */
    | (Call & { readonly kind: 'function-call'; readonly name: Name })
    | (Call & { readonly kind: 'value-call'; readonly callee: Expression })
    | (Call & {
        readonly kind: 'method-call';
        readonly object: Expression;
        readonly name: MemberName;
        readonly nullsafe: boolean;
      })
    | (Call & { readonly kind: 'static-call'; readonly class: ClassReference; readonly name: MemberName })
    | { readonly kind: 'dynamic-new'; readonly class: Expression; readonly arguments: readonly Argument[] }
    | (FunctionLiteral & { readonly kind: 'closure' })
    /** `operator` is the `+` of `+=`, and absent for `=`. */
    | {
        readonly kind: 'assign';
        readonly target: Expression;
        readonly operator?: string;
        readonly value: Expression;
      }
    | { readonly kind: 'assign-reference'; readonly target: Expression; readonly value: Expression }
    /** The target of a destructuring; a skipped position is `undefined`. */
    | { readonly kind: 'list'; readonly items: readonly (ArrayItem | undefined)[] }
    | {
        readonly kind: 'update';
        readonly operator: '++' | '--';
        readonly prefix: boolean;
        readonly target: Expression;
      }
    /** `then` is absent in `$a ?: $b`. */
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly then?: Expression;
        readonly otherwise: Expression;
      }
    | { readonly kind: 'cast'; readonly type: CastType; readonly operand: Expression }
    | { readonly kind: 'instanceof'; readonly operand: Expression; readonly class: ClassReference }
    | { readonly kind: 'match'; readonly subject: Expression; readonly arms: readonly MatchArm[] }
    | { readonly kind: 'clone' | 'throw' | 'include' | 'yield-from'; readonly operand: Expression }
    | { readonly kind: 'yield'; readonly key?: Expression; readonly value?: Expression }
  );

export type Expression = ConstantExpression | CodeExpression;

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface MatchArm {
  /** Absent on `default`. */
  readonly conditions?: readonly Expression[];
  readonly result: Expression;
}

export interface SwitchCase {
  /** Absent on `default`. */
  readonly test?: Expression;
  readonly body: readonly Statement[];
}

export interface CatchClause {
  readonly classes: readonly Name[];
  readonly variable?: string;
  readonly body: readonly Statement[];
}

/** Blocks leave no node, and `elseif` is an `if` inside `otherwise`. */
export type Statement = Span &
  (
    | { readonly kind: 'expression'; readonly expression: Expression }
    | { readonly kind: 'return'; readonly value?: Expression }
    | {
        readonly kind: 'if';
        readonly condition: Expression;
        readonly then: readonly Statement[];
        readonly otherwise: readonly Statement[];
      }
    | {
        readonly kind: 'while' | 'do-while';
        readonly condition: Expression;
        readonly body: readonly Statement[];
      }
    | {
        readonly kind: 'for';
        readonly initial: readonly Expression[];
        readonly conditions: readonly Expression[];
        readonly steps: readonly Expression[];
        readonly body: readonly Statement[];
      }
    | {
        readonly kind: 'foreach';
        readonly subject: Expression;
        readonly key?: Expression;
        readonly value: Expression;
        readonly byReference: boolean;
        readonly body: readonly Statement[];
      }
    | { readonly kind: 'switch'; readonly subject: Expression; readonly cases: readonly SwitchCase[] }
    | { readonly kind: 'break' | 'continue'; readonly levels: number }
    | {
        readonly kind: 'try';
        readonly body: readonly Statement[];
        readonly catches: readonly CatchClause[];
        readonly finally: readonly Statement[];
      }
    | { readonly kind: 'unset' | 'echo'; readonly operands: readonly Expression[] }
    | { readonly kind: 'static'; readonly name: string; readonly initial?: Expression }
    | { readonly kind: 'function'; readonly name: string; readonly function: FunctionLiteral }
    /** Half-typed, or a form that is not supported. */
    | { readonly kind: 'invalid'; readonly reason: string }
  );

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export function isName(reference: ClassReference): reference is Name {
  return !('kind' in reference);
}

export function isThis(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'this';
}

/** The name in `$this->name`. */
export function ownProperty(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'property' || !isThis(expression.object)) return undefined;
  return typeof expression.name === 'string' ? expression.name : undefined;
}

/** A default before a parameter without one does not count. */
export function requiredArguments(parameters: readonly Parameter[]): number {
  return parameters.findLastIndex((parameter) => !parameter.default && !parameter.variadic) + 1;
}
