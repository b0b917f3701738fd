import { CST, Lexer } from 'yaml';
import type { Span } from '../text/span';

/** The lexer's own marks, which are not in the text. */
const MARKS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

export function yamlComments(text: string): Span[] {
  const comments: Span[] = [];
  let [start, previous] = [0, ''];
  for (const lexeme of new Lexer().lex(text)) {
    const end = start + (MARKS.has(lexeme) ? 0 : lexeme.length);
    if (lexeme.startsWith('#') && previous !== CST.SCALAR) comments.push({ start, end });
    [start, previous] = [end, lexeme];
  }
  return comments;
}

export function xmlComments(text: string): Span[] {
  return [...text.matchAll(/<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|(<!--[^]*?-->)/g)].flatMap(
    ({ index, 1: comment }) => (comment ? { start: index, end: index + comment.length } : []),
  );
}

/** Where a span's last token ends. The span of a YAML block also takes in the comments that follow it. */
export function endBeforeComments(text: string, span: Span, comments: readonly Span[]): number {
  const trimmed = (end: number): number => span.start + text.slice(span.start, end).trimEnd().length;
  return comments.reduceRight(
    (end, comment) => (comment.start < end && end <= comment.end ? trimmed(comment.start) : end),
    trimmed(span.end),
  );
}
