import type { Span } from '../../text/span';
import type { Comment } from '../summary';
import { skipInlineHtml } from './skip';
import { Tokens } from './tokens';

const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\r\n]*/g;

/** A cursor over all of a file's tokens, those of method bodies included. */
export function tokensOf(text: string, start = skipInlineHtml(text, 0)): Tokens {
  return new Tokens(text, start, { start: 0, end: text.length, namespace: '', imports: [] }, false);
}

/** The comments of a file, or of a part of its code that starts with a token. */
export function phpComments(text: string, within?: Span): Comment[] {
  const comments: Comment[] = [];
  for (const tokens = tokensOf(text, within?.start); ; tokens.next()) {
    const { previousEnd, start } = tokens;
    if (within && previousEnd >= within.end) return comments;
    for (const { index, 0: comment } of text.slice(previousEnd, start).matchAll(COMMENT)) {
      comments.push({ start: previousEnd + index, end: previousEnd + index + comment.length, text: comment });
    }
    if (tokens.isKind('end')) return comments;
  }
}
