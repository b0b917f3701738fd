import { parseDocument, type Document, type YAMLError } from 'yaml';
import type { Span, SyntaxProblem } from '../text/span';

const maxRepairs = 12;

/** Text that the `yaml` package cannot read, and the filler that stands in for it. */
interface Repair extends Span {
  readonly filler: string;
  /** Absent where Symfony is more lenient than the YAML standard. */
  readonly message?: string;
}

function lineAt(text: string, offset: number): Span {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const length = text.slice(start).search(/\r?\n|$/);
  return { start, end: start + length };
}

function parse(text: string): Document.Parsed {
  return parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
}

/** The last value before `offset` that opens a quote and does not close it on its line. */
function unclosedQuote(text: string, offset: number): Repair | undefined {
  const values = /(?<=^ *|[:-] +|[[{,] *)(?:'(?:[^'\r\n]|'')*('?)|"(?:[^"\\\r\n]|\\.?)*("?))|(?<!\S)#.*/gm;
  const open = [...text.slice(0, lineAt(text, offset).end).matchAll(values)].findLast(
    (match) => match[1] === '' || match[2] === '',
  );
  if (!open) return undefined;
  const span = { start: open.index, end: open.index + open[0].length };
  return { ...span, filler: 'x', message: 'The closing quote is missing.' };
}

/** A word that has no colon yet, on a line of its own among keys. */
function keyWithoutColon(text: string, offset: number): Repair | undefined {
  const line = lineAt(text, offset);
  const word = /^( *)[^\s:#'"[\]{}-][^\s:]* *$/.exec(text.slice(line.start, line.end));
  if (!word) return undefined;
  const start = line.start + (word[1] ?? '').length;
  return { start, end: line.end, filler: ' ', message: 'A key must be followed by a colon and a space.' };
}

/** The value after `key: `, which Symfony takes up to the line's end whatever it starts with. */
function oddValue(text: string, offset: number): Repair | undefined {
  const line = lineAt(text, offset);
  const match = /^( *(?:- +)?[^\s:#'"[{]+ *:[ \t]+)([^\s'"[{&*!|>#].*?)(?:[ \t]+#.*|[ \t]*)$/.exec(
    text.slice(line.start, line.end),
  );
  const [, key = '', value = ''] = match ?? [];
  if (/^x*$/.test(value)) return undefined;
  const repair = { start: line.start + key.length, end: line.start + key.length + value.length, filler: 'x' };
  if (value.includes(': ')) return { ...repair, message: 'A value that contains ": " must be in quotes.' };
  return /^[-?:,\]}]|:$/.test(value) ? repair : undefined;
}

function repairFor(text: string, { code, message, pos }: YAMLError): Repair | undefined {
  if (/^Missing closing ['"]quote/.test(message)) return unclosedQuote(text, pos[0]);
  const repair = oddValue(text, pos[0]);
  if (repair) return repair;
  if (code === 'MULTILINE_IMPLICIT_KEY' || code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MISSING_CHAR') {
    return keyWithoutColon(text, pos[0]);
  }
  return code === 'UNEXPECTED_TOKEN' ? unclosedQuote(text, pos[0]) : undefined;
}

/** Errors that are found while reading scalars, or that Symfony does not have. */
function isIgnored({ code, message }: YAMLError): boolean {
  return (
    ['BAD_DQ_ESCAPE', 'BAD_SCALAR_START', 'KEY_OVER_1024_CHARS', 'BAD_DIRECTIVE'].includes(code) ||
    code.startsWith('TAG_') ||
    message.startsWith('Comments must be separated')
  );
}

/**
 * Parses `text`, covering up what derails the parser with filler of the same length. Every range therefore
 * holds for the original text, from which the scalars are then read.
 */
export function parseWithRecovery(text: string, problems: SyntaxProblem[]): Document.Parsed {
  let covered = text;
  for (let repairs = 0; ; repairs++) {
    const document = parse(covered);
    const error = document.errors.filter((each) => !isIgnored(each)).sort((a, b) => a.pos[0] - b.pos[0])[0];
    if (!error) return document;
    const repair = repairs < maxRepairs ? repairFor(covered, error) : undefined;
    if (!repair) {
      const start = Math.min(error.pos[0], text.length);
      const end = Math.max(start, Math.min(error.pos[1], lineAt(text, start).end));
      problems.push({ span: { start, end }, message: `${error.message}.` });
      return document;
    }
    const { start, end, filler, message } = repair;
    if (message) problems.push({ span: { start, end }, message });
    covered = covered.slice(0, start) + filler.repeat(end - start) + covered.slice(end);
  }
}
