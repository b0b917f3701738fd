// Guesses from the layout where half-typed text was meant to end. Never used on a file that reads cleanly.
import { search, skipBlock, skipBlockComment, skipQuoted, UNCLOSED } from './skip';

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
    if (!literal.includes('\n') || (!CODE_LINE.test(literal) && search(AFTER_STRING, text, end))) {
      return { end, closed: true };
    }
  }
  return { end: search(UNCLOSED_STRING_END, text, start + 1)?.index ?? text.length, closed: false };
}

/** A comment without `*\/` ends with its last line that starts with a star. */
export function guessCommentEnd(text: string, start: number): number {
  const end = skipBlockComment(text, start);
  return end === UNCLOSED ? (search(AFTER_DOCBLOCK_LINES, text, start)?.index ?? text.length) : end;
}

/** A body ends at the latest where a line that is indented no deeper than its declaration starts another. */
export function guessBlockEnd(text: string, start: number, declarationStart: number): number {
  const lineStart = text.lastIndexOf('\n', declarationStart) + 1;
  const indentation = text.slice(lineStart, declarationStart).search(/[^ \t]|$/);
  const balanced = skipBlock(text, start);
  // Without indentation the layout says nothing.
  if (indentation === 0 && balanced !== UNCLOSED) return balanced;

  let line = search(DECLARATION_LINE, text, start);
  while (line && (balanced === UNCLOSED || line.index < balanced)) {
    const depth = line[1]?.length ?? 0;
    const lineEnd = line.index + line[0].length;
    if (depth <= indentation) return depth === indentation && line[0].endsWith('}') ? lineEnd : line.index;
    line = search(DECLARATION_LINE, text, lineEnd - 1);
  }
  return balanced === UNCLOSED ? text.length : balanced;
}
