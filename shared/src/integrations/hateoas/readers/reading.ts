import type { ProblemKind, Thrown } from '../../../metadata/declaration';
import { asText, isNull, phpTypeOf } from '../../../metadata/declared-values';
import { typeError } from '../../../metadata/exceptions';
import { locate, type Location, type Span } from '../../../text/span';
import type { ValueNode } from '../../../text/value-node';
import type { RelationProblem } from '../model';

export function unlessNull(node: ValueNode | undefined): ValueNode | undefined {
  return node && !isNull(node) ? node : undefined;
}

/** Collects the problems of one class's relations in one spelling. */
export class Reading {
  readonly problems: RelationProblem[] = [];

  constructor(private readonly path: string) {}

  locate(span: Span): Location {
    return locate(this.path, span);
  }

  report(
    kind: ProblemKind,
    at: Span,
    word: string,
    message: string,
    more: { candidates?: readonly string[]; thrown?: Thrown } = {},
  ): void {
    this.problems.push({ kind, location: this.locate(at), word, message, candidates: [], ...more });
  }

  unknownKey(at: Span, word: string, candidates: readonly string[]): void {
    this.report('unknown-key', at, word, `Hateoas does not read "${word}" here.`, { candidates });
  }

  /** Reports a value that one of Hateoas's typed parameters refuses. */
  wrongType(value: ValueNode, name: string, wanted: string): void {
    const given = phpTypeOf(value);
    const message = `"${name}" must be ${wanted}, not ${given}.`;
    this.report('argument-type', value, asText(value) ?? given, message, { thrown: typeError(message) });
  }

  /** The value, unless it is known not to be of that kind. */
  expect(kind: 'array' | 'string', value: ValueNode | undefined, name: string): ValueNode | undefined {
    if (!value || value.kind === kind || value.kind === 'unknown') return value;
    this.wrongType(value, name, kind === 'array' ? 'an array' : 'a string');
    return undefined;
  }

  missing(at: Span, owner: string, name: string): void {
    const message = `${owner} needs "${name}".`;
    this.report('missing-argument', at, owner, message, { candidates: [name], thrown: typeError(message) });
  }
}
