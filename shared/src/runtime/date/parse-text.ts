import { NotEvaluated } from '../errors';
import { PHRASES, type Phrase } from './phrases';
import { microsecondsOf, MONTHS, noShift, WEEKDAYS, type Reading } from './reading';
import { isTimeZone, parseZone } from './zones';

/** PHP refuses the text, for this reason and at this position. */
export interface TextFault {
  readonly position: number;
  readonly message: string;
}

const MAX_LENGTH = 500;
const FILLER = /[ \t\n,]*/y;

/** The form that samples have, which is read without trying every phrase. */
const ISO_8601 =
  /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?([+-](?:0\d|1[0-4]):[0-5]\d)$/;

/** Beside a day of the week, these follow rules of their own. */
const ENTANGLED_WITH_WEEKDAY =
  /ago|day of|(?:next|last|previous|this) +(?!week)\w+ .*week|tomorrow|yesterday|month|year/i;

/** Words that begin a form which PHP reads and `PHRASES` may not. */
const KEYWORD =
  /^(?:now|noon|today|midnight|tomorrow|yesterday|ago|back|front|weekday|next|last|previous|this|first|second|third|fourth|fifth|sixth|seventh|eight|ninth|tenth|eleventh|twelfth|[ivx]+$)/;

/**
 * Reads the common forms among those of `strtotime()`. A text that PHP certainly refuses gives a
 * fault; any other form is not evaluated.
 */
export function parseDateText(input: string): Reading | TextFault {
  const iso = ISO_8601.exec(input);
  if (iso) return isoReading(iso);
  const text = input.trim();
  const unsupported = (): Error =>
    new NotEvaluated(`the date "${input.slice(0, 60)}" is in a form that is not supported`);
  if (text.length > MAX_LENGTH) throw unsupported();
  const reading: Reading = { shift: noShift() };
  const given = new Set<string>();
  for (let position = skipFiller(text, 0); position < text.length;) {
    const found = longestPhrase(text, position);
    const gives = found?.phrase.gives ?? [];
    const isNew = !gives.some((part) => given.has(part));
    if (!found || !isNew || found.phrase.apply(reading, found.match.groups ?? {}) === false) {
      if (position > 0 || !startsWithUnknownWord(text)) throw unsupported();
      return { position, message: 'The timezone could not be found in the database' };
    }
    for (const part of gives) given.add(part);
    position = skipFiller(text, position + found.match[0].length);
  }
  const isEntangled =
    ENTANGLED_WITH_WEEKDAY.test(text) || (reading.shift.day !== 0 && /last +(?!week)/i.test(text));
  if (reading.weekday && isEntangled) throw unsupported();
  return reading;
}

function isoReading(match: RegExpExecArray): Reading {
  return {
    shift: noShift(),
    year: Number(match[1]),
    month: Number(match[2]),
    day: Number(match[3]),
    hour: Number(match[4]),
    minute: Number(match[5]),
    second: Number(match[6]),
    microsecond: microsecondsOf(match[7]),
    zone: parseZone(match[8] ?? ''),
  };
}

function skipFiller(text: string, position: number): number {
  FILLER.lastIndex = position;
  return position + (FILLER.exec(text)?.[0].length ?? 0);
}

function longestPhrase(
  text: string,
  position: number,
): { phrase: Phrase; match: RegExpExecArray } | undefined {
  let best: { phrase: Phrase; match: RegExpExecArray } | undefined;
  for (const phrase of PHRASES) {
    phrase.pattern.lastIndex = position;
    const match = phrase.pattern.exec(text);
    if (match && match[0].length > (best?.match[0].length ?? 0)) best = { phrase, match };
  }
  return best;
}

/** PHP takes a word that it does not know for a time zone, and fails to find it. */
function startsWithUnknownWord(text: string): boolean {
  const word = /^[a-z]{2,}/i.exec(text)?.[0].toLowerCase();
  if (!word || KEYWORD.test(word) || isTimeZone(word.slice(0, 6)) || /^[A-Z][a-z]+[/_-]/.test(text))
    return false;
  return ![...MONTHS.keys(), ...WEEKDAYS.keys()].some(
    (name) => word.startsWith(name) && name.length >= Math.min(word.length, 6),
  );
}
