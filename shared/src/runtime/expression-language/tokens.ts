import { matchFrom } from '../../text/match';
import type { Span } from '../../text/span';
import { fromBinary, toBinary } from '../bytes';
import { toInt } from '../coercion';
import { type ExpressionFault, faultAt } from './fault';
import type { Syntax } from './syntax';

export interface Token extends Span {
  readonly type: 'name' | 'number' | 'string' | 'operator' | 'punctuation' | 'end of expression';
  readonly value: string | bigint | number;
}

const SPACE = /[ \r\n\t\v\f]+/y;
const COMMENT = /\/\*[^]*?\*\//y;
const PLAIN_NUMBER = /\d+(?:\.\d+)?(?:e[+-]\d+)?/iy;
const NUMBER = /(?:\.\d+(?:_\d+)*|\d+(?:_\d+)*(?:\.(?!\.)(?:\d+(?:_\d+)*)?)?)(?:e[+-]?\d+(?:_\d+)*)?/iy;
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const NAME = /[a-z_\x7f-\uffff][\w\x7f-\uffff]*/iy;
const BREAK = /^[ (]?$/;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const CONTROLS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', a: '\x07', b: '\b' }));

/** Reads up to the first thing that is not a token. Brackets are checked here, as Symfony does. */
export function tokenize(source: string, syntax: Syntax): { tokens: Token[]; fault?: ExpressionFault } {
  const text = source.replace(/[\r\n\t\v\f]/g, ' ');
  const operators = [...syntax.infixOperators.keys(), ...syntax.prefixOperators.keys()].sort(
    (a, b) => b.length - a.length,
  );
  const tokens: Token[] = [];
  const open: Token[] = [];
  const failure = (span: Span, reason: string): ReturnType<typeof tokenize> => ({
    tokens,
    fault: faultAt(source, span, reason, 0),
  });

  for (let offset = skipBlank(text, 0, syntax); offset < text.length;) {
    const token = tokenAt(text, offset, operators, syntax);
    if (!token) return failure({ start: offset, end: offset + 1 }, `Unexpected character "${text[offset]}"`);
    const mark = token.type === 'punctuation' ? String(token.value) : '';
    if (CLOSERS.has(mark)) open.push(token);
    else if ([...CLOSERS.values()].includes(mark)) {
      const opener = open.pop();
      if (!opener) return failure(token, `Unexpected "${mark}"`);
      if (CLOSERS.get(String(opener.value)) !== mark) return failure(opener, `Unclosed "${opener.value}"`);
    }
    tokens.push(token);
    offset = skipBlank(text, token.end, syntax);
  }
  const unclosed = open.pop();
  return unclosed ? failure(unclosed, `Unclosed "${unclosed.value}"`) : { tokens };
}

function skipBlank(text: string, from: number, syntax: Syntax): number {
  for (let offset = from; ;) {
    const blank =
      matchFrom(SPACE, text, offset)?.[0] ??
      (syntax.has('comments') ? matchFrom(COMMENT, text, offset)?.[0] : undefined);
    if (blank === undefined) return offset;
    offset += blank.length;
  }
}

function tokenAt(
  text: string,
  start: number,
  operators: readonly string[],
  syntax: Syntax,
): Token | undefined {
  const token = (
    type: Token['type'],
    written: string | undefined,
    decode: (written: string) => Token['value'] = String,
  ): Token | undefined =>
    written === undefined ? undefined : { type, value: decode(written), start, end: start + written.length };
  const marks = [
    ...(syntax.has('nullsafe') ? ['?.'] : []),
    ...(syntax.has('coalesce') ? ['??'] : []),
    ...'()[]{}.,?:',
  ];
  return (
    token(
      'number',
      matchFrom(syntax.has('numberSeparators') ? NUMBER : PLAIN_NUMBER, text, start)?.[0],
      decodeNumber,
    ) ??
    token('string', matchFrom(STRING, text, start)?.[0], decodeString) ??
    token(
      'operator',
      operators.find((operator) => isOperatorAt(operator, text, start)),
    ) ??
    token(
      'punctuation',
      marks.find((mark) => text.startsWith(mark, start)),
    ) ??
    token('name', matchFrom(NAME, text, start)?.[0])
  );
}

/** A word is an operator only between spaces or `(`; nothing need follow the words that test strings. */
function isOperatorAt(operator: string, text: string, offset: number): boolean {
  if (!text.startsWith(operator, offset)) return false;
  if (!/^\w/.test(operator)) return true;
  const following = text.charAt(offset + operator.length);
  return (
    BREAK.test(text.charAt(offset - 1)) &&
    (operator === 'matches' ||
      (following !== '' && BREAK.test(following)) ||
      (operator.length > 6 && /["']/.test(following)))
  );
}

function decodeNumber(written: string): bigint | number {
  const digits = written.replaceAll('_', '');
  return /^\d+$/.test(digits) && Number(digits) <= 2 ** 63 ? toInt(digits) : Number(digits);
}

/** C's escapes, in either kind of quotes. The backslash of any other pair is dropped. */
function decodeString(written: string): string {
  const bytes = toBinary(written.slice(1, -1)).replace(
    /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([^]))/g,
    (_, hex?: string, octal?: string, other?: string) =>
      other === undefined
        ? String.fromCharCode((hex ? parseInt(hex, 16) : parseInt(octal ?? '0', 8)) & 0xff)
        : (CONTROLS.get(other) ?? other),
  );
  return fromBinary(bytes);
}
