import { fitsInt } from '../text/integers';
import type { ScalarNode } from '../text/value-node';

const keywords = new Map<string, ScalarNode['value']>([
  ['', null],
  ['~', null],
  ['null', null],
  ['true', true],
  ['false', false],
  ['.inf', Infinity],
  ['-.inf', -Infinity],
  // Not a slip: Symfony reads it as infinity.
  ['.nan', Infinity],
]);

const timestamp =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?)?$/;

function inBase(prefix: string, digits: string, sign = ''): bigint | number {
  const value = BigInt(`${prefix}0${digits.replaceAll('_', '')}`) * (sign === '-' ? -1n : 1n);
  return fitsInt(value) ? value : Number(value);
}

function decimal(digits: string): bigint | undefined {
  const value = BigInt(digits);
  return String(value) === digits && fitsInt(value) ? value : undefined;
}

function unixTime(text: string): bigint | undefined {
  const match = timestamp.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  date.setUTCHours(part(4), part(5), part(6));
  const offset = (part(8) * 3600 + part(9) * 60) * (match[7] === '-' ? -1 : 1);
  return BigInt(date.getTime() / 1000 - offset);
}

/** What Symfony makes of a scalar without quotes, or undefined if it stays a string. */
export function plainValue(text: string): ScalarNode['value'] | undefined {
  const keyword = keywords.get(text.toLowerCase());
  if (keyword !== undefined || !/^[-+.\d].{0,400}$/.test(text)) return keyword;

  const digits = /^[-+]?\d[\d_]*$/.test(text) ? text.replaceAll('_', '') : text;
  const octal = /^([-+]?)0o([0-7_]+)$/.exec(text) ?? /^(-?)0([0-7]+)$/.exec(digits);
  if (octal) return inBase('0o', octal[2] ?? '', octal[1]);
  if (/^-?\d+$/.test(digits)) return decimal(digits);
  if (/^0x[\da-f_]+$/i.test(text)) return text.charAt(1) === 'x' ? inBase('0x', text.slice(2)) : 0;
  if (/^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|\d[\d_]*(?:\.[\d_]+)?)$/i.test(text)) {
    return Number(text.replaceAll('_', ''));
  }
  return unixTime(text);
}
