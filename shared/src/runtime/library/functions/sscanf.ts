import { fitsInt } from '../../../text/integers';
import { fromBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { PhpArray, type PhpValue } from '../../value';
import { binary } from '../binary';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

const MOST_VARIABLES = 32;
const SPACE = /^[ \t\n\r\v\f]*/;
/** A conversion with its `*` and width, white space, or any other character. */
const STEP = /%(\*?)(\d*)(\[\^?[^\]]+\]|.?)|[ \t\n\r\v\f]+|./gs;

interface Conversion {
  readonly pattern: RegExp;
  readonly value: (match: string) => PhpValue;
}

function integer(pattern: RegExp, prefix: string): Conversion {
  const value = (match: string): bigint => {
    const magnitude = BigInt(prefix + match.replace(/^[+-]?(?:0x)?/i, ''));
    if (!fitsInt(magnitude)) throw new NotEvaluated('sscanf() is not supported for numbers beyond 64 bits');
    return match.startsWith('-') ? -magnitude : magnitude;
  };
  return { pattern, value };
}

const CONVERSIONS = new Map<string, Conversion>([
  ['d', integer(/^[+-]?\d+/, '')],
  ['x', integer(/^[+-]?(?:0x)?[\da-f]+/i, '0x')],
  ['o', integer(/^[+-]?[0-7]+/, '0o')],
  ['f', { pattern: /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i, value: Number }],
  ['s', { pattern: /^[^ \t\n\r\v\f]+/, value: fromBinary }],
]);

function conversionOf(letter: string): Conversion {
  const isSimpleSet = /^\[\^?(?:a-z|A-Z|0-9|[^\\^-])+\]$/.test(letter);
  const conversion = isSimpleSet
    ? { pattern: new RegExp(`^${letter}+`), value: fromBinary }
    : CONVERSIONS.get(letter);
  if (!conversion) throw new NotEvaluated(`sscanf() is not supported for %${letter}`);
  return conversion;
}

interface Scanned {
  /** Up to the first mismatch. */
  readonly values: readonly PhpValue[];
  /** Those with `*` included; -1 where the text ends before the first. */
  readonly made: number;
}

function scan(text: string, steps: readonly RegExpExecArray[]): Scanned {
  const values: PhpValue[] = [];
  let rest = text;
  let conversions = 0;
  for (const [step, skip, width, letter] of steps) {
    const isSpace = step.replace(SPACE, '') === '';
    const isLiteral = letter === undefined || letter === '%';
    if (isSpace || (!isLiteral && !letter.startsWith('['))) rest = rest.replace(SPACE, '');
    if (isSpace) continue;
    if (rest === '') return { values, made: conversions || -1 };
    const conversion = isLiteral ? undefined : conversionOf(letter);
    const match = conversion
      ? conversion.pattern.exec(rest.slice(0, Number(width) || undefined))?.[0]
      : [step.slice(-1)].find((character) => rest.startsWith(character));
    if (match === undefined) {
      if (conversion && /^[+.-]+$/.test(rest))
        throw new NotEvaluated('sscanf() is not supported for a lone sign');
      break;
    }
    rest = rest.slice(match.length);
    if (conversion) conversions++;
    if (conversion && !skip) values.push(conversion.value(match));
  }
  return { values, made: conversions };
}

const [name, definition] = define(
  'sscanf',
  { string: binary, format: binary, vars: p.rest(p.mixed) },
  ({ string, format, vars }, call) => {
    const steps = [...format.matchAll(STEP)];
    const conversions = steps.filter(([, , , letter]) => letter !== undefined && letter !== '%');
    for (const [, , , letter = ''] of conversions) conversionOf(letter);
    const count = conversions.filter(([, skip]) => !skip).length;
    if ((vars.length > 0 && vars.length !== count) || count > MOST_VARIABLES || /\0/.test(string + format))
      throw new NotEvaluated('sscanf() is not supported for these arguments');
    call.host.spend((steps.length * string.length) >> 4);
    const { values, made } = scan(string, steps);
    if (vars.length === 0)
      return made < 0
        ? null
        : PhpArray.list(Array.from({ length: count }, (_, index) => values[index] ?? null));
    values.forEach((value, index) => call.setArgument(index + 2, value));
    return BigInt(made);
  },
);

export const sscanf: FunctionEntry = [
  name,
  { ...definition, byReference: Array.from({ length: MOST_VARIABLES }, (_, index) => index + 2) },
];
