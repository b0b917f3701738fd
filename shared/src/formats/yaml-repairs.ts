import type { YAMLError } from 'yaml';
import type { Span } from '../text/span';
import { lineAt } from '../text/lines';

/** Text that the `yaml` package cannot read, and text of the same length that stands in for it. */
export interface Repair extends Span {
  readonly cover: string;
  /** Absent where Symfony is more lenient than the YAML standard. */
  readonly message?: string;
}

const singleQuoted = `'(?:[^']|'')*'`;
const doubleQuoted = String.raw`"(?:[^"\\]|\\[^])*"`;
const quotedValue = new RegExp(String.raw`^(?:${singleQuoted}|${doubleQuoted})(?= *(?:#.*)?$)`, 'm');
const quotesOnALine =
  /(?=['"])(?<=^ *|[:-] +|[[{,] *)(?:'(?:[^'\r\n]|'')*('?)|"(?:[^"\\\r\n]|\\.?)*("?))|(?<!\S)#.*/gm;
const flowTokens = new RegExp(
  String.raw`(?<=[\s,[{])(?:${singleQuoted}|${doubleQuoted})|(?<placeholder>(?<=[^\s,:[{])\{\w*\})|(?<space>(?<!\S)#.*|[\r\n\t])|[[\]{}]`,
  'g',
);

function filled(start: number, length: number, filler: string, message?: string): Repair {
  return { start, end: start + length, cover: filler.repeat(length), message };
}

/** The last value up to the line of `offset` that opens a quote and does not close it on its line. */
function openQuote(text: string, offset: number): Repair | undefined {
  const open = [...text.slice(0, lineAt(text, offset).end).matchAll(quotesOnALine)].findLast(
    (match) => match[1] === '' || match[2] === '',
  );
  if (!open) return undefined;
  // Symfony does not mind how the further lines of a string are indented.
  const whole = quotedValue.exec(text.slice(open.index));
  if (whole?.index === 0) return filled(open.index, whole[0].length, 'x');
  return filled(open.index, open[0].length, 'x', 'The closing quote is missing.');
}

/** A word that has no colon yet, on a line of its own among keys. */
function keyWithoutColon(text: string, offset: number): Repair | undefined {
  const line = lineAt(text, offset);
  const [, indent, word] = /^( *)([^\s:#'"[\]{}-][^\s:]*) *$/.exec(text.slice(line.start, line.end)) ?? [];
  if (indent === undefined || !word) return undefined;
  return filled(
    line.start + indent.length,
    word.length,
    ' ',
    'A key must be followed by a colon and a space.',
  );
}

/** Text that is pasted from a web page brings spaces that look like the one that a colon needs. */
function unusualSpace(text: string, offset: number): Repair | undefined {
  const line = lineAt(text, offset);
  const [, key] = /^( *[\w\\]+:)(?! )\p{Zs}/u.exec(text.slice(line.start, line.end)) ?? [];
  const message = 'A colon must be followed by a plain space, and this is a non-breaking or a wide one.';
  return key === undefined ? undefined : filled(line.start + key.length, 1, ' ', message);
}

/** The value after `key: `, which Symfony takes up to the line's end whatever it starts with. */
function oddValue(text: string, offset: number): Repair | undefined {
  const line = lineAt(text, offset);
  const written = text.slice(line.start, line.end).replace(/[ \t]#.*/, '');
  const [, key = '', value = ''] =
    /^( *(?:- +)?[^\s:#'"[{]+ *:[ \t]+)([^\s'"[{&*!|>].*)/.exec(written.trimEnd()) ?? [];
  const start = line.start + key.length;
  if (value.includes(': '))
    return filled(start, value.length, 'x', 'A value that contains ": " must be in quotes.');
  return /^[-?:,\]}]|:$/.test(value) ? filled(start, value.length, 'x') : undefined;
}

/** Puts the `[…]` or `{…}` at `start` on one line, and drops what follows it there, as Symfony does. */
function flattenedFlow(text: string, start: number): Repair | undefined {
  let cover = '';
  let depth = 0;
  for (const { 0: token, index, groups } of text.slice(start).matchAll(flowTokens)) {
    cover += text.slice(start + cover.length, start + index);
    cover += groups?.space
      ? ' '.repeat(token.length)
      : groups?.placeholder
        ? 'x'.repeat(token.length)
        : token;
    if (token === '[' || token === '{') depth++;
    if ((token === ']' || token === '}') && --depth === 0) {
      const { end } = lineAt(text, start + index);
      return { start, end, cover: cover.padEnd(end - start) };
    }
  }
  return undefined;
}

function lenientFlow(text: string, offset: number): Repair | undefined {
  const openers = [...text.slice(0, offset).matchAll(/^ *(?:- +|(?:- +)?[^\s#[{]+: +)(?=[[{])/gm)];
  for (const opener of openers.slice(-20)) {
    const repair = flattenedFlow(text, opener.index + opener[0].length);
    if (repair && offset <= repair.end && !text.startsWith(repair.cover, repair.start)) return repair;
  }
  return undefined;
}

export function repairFor(text: string, { code, message, pos: [offset] }: YAMLError): Repair | undefined {
  if (code === 'RESOURCE_EXHAUSTION') return undefined;
  if (/^Missing closing ['"]quote/.test(message)) return openQuote(text, offset);
  const repair = unusualSpace(text, offset) ?? lenientFlow(text, offset) ?? oddValue(text, offset);
  if (repair) return repair;
  if (code === 'MULTILINE_IMPLICIT_KEY' || code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MISSING_CHAR') {
    return keyWithoutColon(text, offset);
  }
  return code === 'UNEXPECTED_TOKEN' ? openQuote(text, offset) : undefined;
}
