import { lineAt } from '../../text/lines';
import type { PhpSpelling } from './annotation-library';

/** An attribute or annotation whose parentheses are open at the cursor. */
export interface OpenCall {
  readonly name: string;
  /** The names of the arguments so far. */
  readonly given: string[];
  /** The argument at the cursor: its name if it has one, and its position. */
  argument?: string;
  position: number;
  /** How many lists are open in that argument. */
  depth: number;
}

/** The syntax before a cursor in an attribute or a docblock, read from the text so that it may be unfinished. */
export interface PhpCursor {
  readonly spelling: PhpSpelling;
  readonly calls: readonly OpenCall[];
  /** The last token, such as `#[`, `@`, `(` or `,`. */
  readonly previous: string;
  /** Where the string that is open at the cursor starts. */
  readonly quoteAt?: number;
}

const name = String.raw`[\w\\\u0080-\uffff]+`;
const tokens = {
  attribute: new RegExp(
    String.raw`#\[|(?<string>'[^'\\]*(?:\\[^]?[^'\\]*)*(?<single>')?|"[^"\\]*(?:\\[^]?[^"\\]*)*(?<double>")?)|(?<label>${name})\s*:(?!:)|(?<call>${name})\s*\(|${name}|=>|\S`,
    'g',
  ),
  annotation: new RegExp(
    String.raw`@(?<call>${name})[ \t]*\(|(?<string>"[^"\r\n]*(?:""[^"\r\n]*)*(?<double>")?)|(?<label>${name})\s*=|${name}|[^\s*]`,
    'g',
  ),
};

function regionAt(text: string, offset: number): { spelling: PhpSpelling; start: number } | undefined {
  const before = text.slice(0, offset);
  const docblock = before.lastIndexOf('/**');
  // Not the `/**` of a glob in a string.
  const opensComment = docblock > 0 && /[\s(,;{]/.test(text.charAt(docblock - 1));
  if (opensComment && !before.includes('*/', docblock + 2))
    return { spelling: 'annotation', start: docblock + 3 };
  const start = before.lastIndexOf('#[');
  if (start < 0 || /\/\/|^\s*\/?\*(?!.*\*\/)/.test(text.slice(lineAt(text, start).start, start)))
    return undefined;
  return { spelling: 'attribute', start };
}

function follow(calls: OpenCall[], token: string, groups: Partial<Record<string, string>>): void {
  const call = calls.at(-1);
  if (groups.call) calls.push({ name: groups.call, given: [], position: 0, depth: 0 });
  else if (!call) return;
  else if (token === ')') calls.pop();
  else if (token === '[' || token === '{') call.depth++;
  else if (token === ']' || token === '}') call.depth--;
  else if (call.depth > 0) return;
  else if (groups.label) call.given.push((call.argument = groups.label));
  else if (token === ',') Object.assign(call, { argument: undefined, position: call.position + 1 });
}

/** Reads up to `end`, the start of the word at the cursor. */
export function phpCursorAt(text: string, end: number): PhpCursor | undefined {
  const region = regionAt(text, end);
  if (!region) return undefined;
  const { spelling, start } = region;
  const calls: OpenCall[] = [];
  let previous = '';
  for (const { 0: token, index, groups = {} } of text.slice(start, end).matchAll(tokens[spelling])) {
    const isOpenString = groups.string && !groups.single && !groups.double;
    if (isOpenString && start + index + token.length === end) {
      return { spelling, calls, previous, quoteAt: start + index };
    }
    const leavesAttribute = /^[;$]/.test(token) || (token === ']' && !calls.at(-1)?.depth);
    if (spelling === 'attribute' && leavesAttribute) return undefined;
    follow(calls, token, groups);
    previous = groups.call ? '(' : groups.label ? ':' : token;
  }
  return { spelling, calls, previous };
}
