import { fromBinary, toBinary } from '../../bytes';
import { toFloat, toInt } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { fixedNotation, floatToString, significantDigits } from '../../floats';
import { numberFormat } from '../../number-format';
import type { PhpValue } from '../../value';
import { binary } from '../binary';
import { define, textCost, type Call, type FunctionEntry } from '../define';
import * as p from '../parameters';

const SPECIFIER = /%%|%(?:(\d+)\$)?((?:[-+ 0]|'.)*)(\d*)(?:\.(\d*))?l?(.?)/gs;
const MAX_PRECISION = 53;
const RADIXES = new Map(Object.entries({ b: 2, o: 8, u: 10, x: 16, X: 16 }));

interface Specifier {
  readonly letter: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly padding: string;
  readonly alignsLeft: boolean;
  readonly showsPlus: boolean;
}

function readFlags(written: string): Pick<Specifier, 'padding' | 'alignsLeft' | 'showsPlus'> {
  const flags: readonly string[] = written.match(/'?./gs) ?? [];
  return {
    padding: flags.findLast((flag) => flag !== '-' && flag !== '+')?.slice(-1) ?? ' ',
    alignsLeft: flags.includes('-'),
    showsPlus: flags.includes('+'),
  };
}

function padded(text: string, { width, padding, alignsLeft }: Specifier): string {
  return alignsLeft ? text.padEnd(width, padding) : text.padStart(width, padding);
}

function signed(isNegative: boolean, digits: string, specifier: Specifier): string {
  const sign = isNegative ? '-' : specifier.showsPlus ? '+' : '';
  if (specifier.padding !== '0' || specifier.alignsLeft) return padded(sign + digits, specifier);
  return sign + digits.padStart(specifier.width - sign.length, '0');
}

function floatDigits(value: number, letter: string, precision: number): string {
  if (letter === 'f') return fixedNotation(value, precision);
  if (letter !== 'e') return floatToString(Math.abs(value), precision || 1).toLowerCase();
  const { digits, point } = significantDigits(value, precision + 1);
  const fraction = precision > 0 ? `.${digits.slice(1).padEnd(precision, '0')}` : '';
  return `${digits.charAt(0)}${fraction}e${point > 0 ? '+' : ''}${point - 1}`;
}

function formatFloat(value: number, specifier: Specifier): string {
  if (!Number.isFinite(value)) throw new NotEvaluated('sprintf() is not supported with INF or NAN');
  const { letter, precision = 6 } = specifier;
  const digits = floatDigits(value, letter.toLowerCase(), Math.min(precision, MAX_PRECISION));
  const isNegative = value < 0 || (Object.is(value, -0) && /[gh]/i.test(letter));
  return signed(isNegative, letter < 'a' ? digits.toUpperCase() : digits, specifier);
}

function formatValue(value: PhpValue, specifier: Specifier, call: Call): string {
  const { letter, precision } = specifier;
  if (letter === 's') return padded(toBinary(call.host.stringify(value)).slice(0, precision), specifier);
  if (/[efgh]/i.test(letter) && letter !== '') return formatFloat(toFloat(value), specifier);
  const integer = toInt(value);
  if (letter === 'c') return String.fromCharCode(Number(integer & 255n));
  // Zeros after an integer would change it.
  const forInteger =
    specifier.alignsLeft && specifier.padding === '0' ? { ...specifier, padding: ' ' } : specifier;
  if (letter === 'd') return signed(integer < 0n, String(integer).replace('-', ''), forInteger);
  const radix = RADIXES.get(letter);
  if (letter === '*')
    throw new NotEvaluated('sprintf() is not supported with a * for the width or precision');
  if (letter === '%') return '%';
  if (letter === '') throw new PhpThrow('ValueError', 'Missing format specifier at end of string');
  if (!radix) throw new PhpThrow('ValueError', `Unknown format specifier "${fromBinary(letter)}"`);
  const digits = BigInt.asUintN(64, integer).toString(radix);
  if (letter === 'u') return padded(digits, forInteger);
  return padded(precision !== undefined ? '' : letter === 'X' ? digits.toUpperCase() : digits, specifier);
}

/** `tooFew` makes the error for a format that needs that many values. */
function format(
  template: string,
  values: readonly PhpValue[],
  call: Call,
  tooFew: (needed: number) => PhpThrow,
): string {
  let next = 0;
  let needed = 0;
  const replace = (
    all: string,
    position: string | undefined,
    flags: string,
    width: string,
    precision: string | undefined,
    letter: string,
  ): string => {
    if (all === '%%') return '%';
    const index = position === undefined ? next++ : Number(position) - 1;
    if (index < 0)
      throw new PhpThrow(
        'ValueError',
        'Argument number specifier must be greater than zero and less than 2147483647',
      );
    needed = Math.max(needed, index + 1);
    const value = values[index];
    if (value === undefined) return '';
    const specifier = {
      ...readFlags(flags),
      letter,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
    };
    call.host.spend(textCost(specifier.width));
    const text = formatValue(value, specifier, call);
    call.host.spend(textCost(text.length));
    return text;
  };
  const result = template.replace(SPECIFIER, replace);
  if (needed > values.length) throw tooFew(needed);
  return fromBinary(result);
}

export const formattingFunctions: readonly FunctionEntry[] = [
  define('sprintf', { format: binary, values: p.rest(p.mixed) }, ({ format: template, values }, call) =>
    format(
      template,
      values,
      call,
      (needed) =>
        new PhpThrow(
          'ArgumentCountError',
          `${needed + 1} arguments are required, ${values.length + 1} given`,
        ),
    ),
  ),
  define('vsprintf', { format: binary, values: p.array }, ({ format: template, values }, call) =>
    format(
      template,
      values.values(),
      call,
      (needed) =>
        new PhpThrow('ValueError', `The arguments array must contain ${needed} items, ${values.size} given`),
    ),
  ),
  define(
    'number_format',
    {
      num: p.float,
      decimals: p.optional(p.int, 0),
      decimal_separator: p.maybe(p.string),
      thousands_separator: p.maybe(p.string),
    },
    ({ num, decimals, decimal_separator: point, thousands_separator: thousands }, { host }) => {
      host.spend(textCost(Math.max(decimals, 0)) + (thousands?.length ?? 0));
      return numberFormat(num, decimals, point ?? '.', thousands ?? ',');
    },
  ),
];
