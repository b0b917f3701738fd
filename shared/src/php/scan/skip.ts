import { matchFrom } from '../../text/match';

// Each function takes the offset where a construct starts and returns the offset just after it.

/** The construct does not end before the text does. */
export const UNCLOSED = -1;

const MAX_INTERPOLATION_DEPTH = 32;
const HEREDOC_START = /<<<[ \t]*(['"]?)([a-zA-Z_\x80-\uffff][\w\x80-\uffff]*)\1(?:\r\n?|\n)/y;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
const OPEN_TAG = /<\?(?:php(?=\s|$)|=|(?=\s))/gi;
const BLOCK_LANDMARK = /[{}'"`]|\/[/*]|#(?!\[)|<<<|\?>/g;

export function skipLineComment(text: string, start: number): number {
  return matchFrom(LINE_COMMENT_END, text, start)?.index ?? text.length;
}

export function skipBlockComment(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? UNCLOSED : close + 2;
}

export function skipInlineHtml(text: string, start: number): number {
  return matchFrom(OPEN_TAG, text, start) ? OPEN_TAG.lastIndex : text.length;
}

export function skipQuoted(text: string, start: number, depth = 0): number {
  const quote = text[start];
  const interpolating = quote !== "'" && depth < MAX_INTERPOLATION_DEPTH;
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === quote) return at + 1;
    if (character === '\\') at++;
    else if (character === '{' && interpolating && opensInterpolation(text, at)) {
      const end = skipBlock(text, at, depth + 1);
      if (end === UNCLOSED) break;
      at = end - 1;
    }
  }
  return UNCLOSED;
}

function opensInterpolation(text: string, brace: number): boolean {
  return text[brace + 1] === '$' || (text[brace - 1] === '$' && text[brace - 2] !== '\\');
}

/** Undefined when `<<<` starts no heredoc here. */
export function skipHeredoc(text: string, start: number): number | undefined {
  const opening = matchFrom(HEREDOC_START, text, start);
  if (!opening) return undefined;
  const closing = new RegExp(`[\\r\\n][ \\t]*${opening[2]}(?![\\w\\x80-\\uffff])`, 'g');
  return matchFrom(closing, text, start + opening[0].length - 1) ? closing.lastIndex : UNCLOSED;
}

/** From a `{` to its `}`, without reading the code between them. */
export function skipBlock(text: string, start: number, depth = 0): number {
  let open = 0;
  let at = start;
  while (at !== UNCLOSED) {
    BLOCK_LANDMARK.lastIndex = at;
    if (!BLOCK_LANDMARK.test(text)) break;
    at = BLOCK_LANDMARK.lastIndex;
    switch (text[at - 1]) {
      case '{':
        open++;
        break;
      case '}':
        if (--open === 0) return at;
        break;
      case '/':
      case '#':
        at = skipLineComment(text, at);
        break;
      case '*':
        at = skipBlockComment(text, at - 2);
        break;
      case '<':
        at = skipHeredoc(text, at - 3) ?? at;
        break;
      case '>':
        at = skipInlineHtml(text, at);
        break;
      default:
        at = skipQuoted(text, at - 1, depth);
    }
  }
  return UNCLOSED;
}
