// Guesses from the layout where half-typed text was meant to end. Never used on a file that reads cleanly.
import { matchFrom } from '../../text/match';
import { skipQuoted, UNCLOSED } from './skip';

const MAX_COLUMN = 200;
const DECLARATION = String.raw`(?:#\[|/\*\*|(?:public|protected|private|final|abstract|class|function|const)\s)`;
const DECLARATION_LINE = new RegExp(String.raw`\n([ \t]*)(?:${DECLARATION}|\})`, 'g');
const CODE_LINE = new RegExp(String.raw`\n[ \t]*${DECLARATION}`);
const AFTER_STRING = /\s*[,;:.)\]=?]/y;
const UNCLOSED_STRING_END = /\)\][ \t]*(?:[\r\n]|$)|(?:\)\])?[ \t](?:public|protected|private)\s|[\r\n]|$/g;
const AFTER_DOCBLOCK_LINES = /\n(?![ \t]*\*)/g;

/** A string that swallows declarations, or that no operator follows, really ends with its line. */
export function guessStringEnd(text: string, start: number): { end: number; closed: boolean } {
  const end = skipQuoted(text, start);
  if (end !== UNCLOSED) {
    const literal = text.slice(start, end);
    if (!literal.includes('\n') || (!CODE_LINE.test(literal) && matchFrom(AFTER_STRING, text, end))) {
      return { end, closed: true };
    }
  }
  return { end: matchFrom(UNCLOSED_STRING_END, text, start + 1)?.index ?? text.length, closed: false };
}

/** A comment that is never closed ends with its last line that starts with a star. */
export function guessCommentEnd(text: string, start: number): number {
  return matchFrom(AFTER_DOCBLOCK_LINES, text, start)?.index ?? text.length;
}

function indentationWidthAt(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - MAX_COLUMN), offset);
  return before.slice(before.lastIndexOf('\n') + 1).search(/[^ \t]|$/);
}

/**
 * A body ends at the latest where a line that is indented no deeper than its declaration starts another.
 * `balanced` is where its braces say that it ends.
 */
export function guessBlockEnd(
  text: string,
  start: number,
  balanced: number,
  declarationStart: number,
): number {
  const indentation = indentationWidthAt(text, declarationStart);
  // Without indentation the layout says nothing.
  if (indentation === 0 && balanced !== UNCLOSED) return balanced;

  const body = text.slice(start, balanced === UNCLOSED ? undefined : balanced);
  for (const line of body.matchAll(DECLARATION_LINE)) {
    const depth = line[1]?.length ?? 0;
    if (depth > indentation) continue;
    const isOwnBrace = depth === indentation && line[0].endsWith('}');
    return start + line.index + (isOwnBrace ? line[0].length : 0);
  }
  return start + body.length;
}
