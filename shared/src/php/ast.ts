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
export type ConstantExpression = Span &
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

export type Expression = ConstantExpression;
