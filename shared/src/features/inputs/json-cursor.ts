import { createScanner } from 'jsonc-parser';
import type { Span } from '../../text/span';

/** An object or a list around the cursor. */
export interface Container {
  readonly isList: boolean;
  /** An object's other keys, each with its value if that is a string or a number. */
  readonly members: Map<string, string | undefined>;
  /** The key under which the cursor lies. */
  key?: string;
}

export interface JsonCursor {
  /** The outermost first. */
  readonly containers: readonly Container[];
  readonly role: 'key' | 'value';
  /** What is being typed, with its quotes. */
  readonly word: Span;
  /** The first character of what follows the word. */
  readonly next: string;
}

interface Token extends Span {
  readonly text: string;
  readonly value: string;
}

const PUNCTUATION = /^[[\]{}:,]$/;
const WHOLE_STRING = /^"(?:[^"\\]|\\.)*"$/;

/** With an empty token at the cursor if none is there, and without comments. Undefined inside a comment. */
function tokensAround(text: string, offset: number): { tokens: Token[]; typed: Token } | undefined {
  const scanner = createScanner(text, false);
  const tokens: Token[] = [];
  let typed: Token | undefined;
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const token = { start, end, text: text.slice(start, end), value: scanner.getTokenValue() };
    const isWhole = WHOLE_STRING.test(token.text) || /^\/\*[^]*\*\/$/.test(token.text);
    const holdsCursor = start < offset && (offset < end || (offset === end && !isWhole));
    const isComment = /^\/[/*]/.test(token.text);
    if (isComment && holdsCursor) return undefined;
    if (isComment || token.text.trim() === '') continue;
    if (holdsCursor && !PUNCTUATION.test(token.text)) {
      // A string without its closing quote has swallowed the rest of the line.
      typed = token.text.startsWith('"') && !isWhole ? { ...token, end: offset } : token;
      tokens.push(typed);
    } else tokens.push(token);
  }
  if (typed) return { tokens, typed };
  typed = { start: offset, end: offset, text: '', value: '' };
  const index = tokens.findIndex(({ start }) => start >= offset);
  return { tokens: tokens.toSpliced(index < 0 ? tokens.length : index, 0, typed), typed };
}

/** Where an offset lies in JSON that may be half typed, and what the objects around it have on both sides. */
export function jsonCursorAt(text: string, offset: number): JsonCursor | undefined {
  const { tokens = [], typed } = tokensAround(text, offset) ?? {};
  const open: Container[] = [];
  let cursor: JsonCursor | undefined;
  for (const [index, token] of tokens.entries()) {
    const [before, next, innermost] = [tokens[index - 1]?.text, tokens[index + 1]?.text ?? '', open.at(-1)];
    if (token === typed) {
      const role = innermost && !innermost.isList && before !== ':' ? 'key' : 'value';
      if (role === 'value' && before !== undefined && !/^[[:,]$/.test(before)) return undefined;
      cursor = { containers: open.map((each) => ({ ...each })), role, word: token, next: next.charAt(0) };
    } else if (token.text === '{' || token.text === '[')
      open.push({ isList: token.text === '[', members: new Map() });
    else if (token.text === '}' || token.text === ']') open.pop();
    else if (innermost && next === ':') {
      innermost.key = token.value;
      innermost.members.set(token.value, undefined);
    } else if (before === ':' && innermost?.key !== undefined && tokens[index - 2] !== typed)
      innermost.members.set(innermost.key, token.value);
  }
  return cursor;
}
