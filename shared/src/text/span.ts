/** UTF-16 offsets into a file's decoded text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Paths in the core are absolute and use `/` on every platform. */
export interface Location extends Span {
  readonly path: string;
}

export interface SyntaxFault {
  readonly span: Span;
  readonly message: string;
}

export function locate(path: string, span: Span): Location {
  return { path, start: span.start, end: span.end };
}

/** Includes both ends, because a cursor just after a word still belongs to it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}
