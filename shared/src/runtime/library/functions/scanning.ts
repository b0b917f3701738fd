/** Functions that take a text apart. */
import { fromBinary, toBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { binary, binaryList } from '../binary';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { sscanf } from './sscanf';

/** How many of the first bytes are in the set, or how many are not. */
function span(bytes: string, set: string, isInSet: boolean): number {
  const members = new Set(set);
  const end = [...bytes].findIndex((byte) => members.has(byte) !== isInSet);
  return end < 0 ? bytes.length : end;
}

function spanFunction(name: string, isInSet: boolean): FunctionEntry {
  const signature = {
    string: binary,
    characters: binary,
    offset: p.optional(p.int, 0),
    length: p.maybe(p.int),
  };
  return define(name, signature, ({ string, characters, offset, length }) =>
    BigInt(span(string.slice(offset).slice(0, length ?? undefined), characters, isInSet)),
  );
}

/** What `strtok()` has not handed out yet. */
const remainders = new WeakMap<Host, string>();

function nextToken(text: string, separators: string, host: Host): PhpValue {
  host.spend(text.length);
  const rest = text.slice(span(text, separators, true));
  const token = rest.slice(0, span(rest, separators, false));
  remainders.set(host, rest.slice(token.length + 1));
  return token !== '' && fromBinary(token);
}

function csvFields(line: string, separator: string, quote: string): string[] {
  const isQuoted = (field: string): boolean => field.split(quote).length % 2 === 0;
  const fields: string[] = [];
  let isOpen = false;
  for (const part of line.split(separator)) {
    fields.push(isOpen ? `${fields.pop()}${separator}${part}` : part);
    if (isQuoted(part)) isOpen = !isOpen;
  }
  return fields.map((field) => {
    if (!field.includes(quote)) return field;
    const inner = field.slice(1, -1);
    if (isOpen || field !== quote + inner + quote || inner.replaceAll(quote + quote, '').includes(quote))
      throw new NotEvaluated('str_getcsv() is not supported for stray quotes');
    return inner.replaceAll(quote + quote, quote);
  });
}

function ipToNumber(ip: string): bigint | false {
  const parts = ip.split('.');
  const isValid =
    parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
  return isValid && parts.reduce((number, part) => number * 256n + BigInt(part), 0n);
}

export const scanningFunctions: readonly FunctionEntry[] = [
  sscanf,
  spanFunction('strspn', true),
  spanFunction('strcspn', false),
  define('strtok', { string: binary, token: p.maybe(p.string) }, ({ string, token }, { host }) =>
    token === null
      ? nextToken(remainders.get(host) ?? '', string, host)
      : nextToken(string, toBinary(token), host),
  ),
  define(
    'str_getcsv',
    {
      string: binary,
      separator: p.optional(binary, ','),
      enclosure: p.optional(binary, '"'),
      escape: p.optional(binary, '\\'),
    },
    ({ string, separator, enclosure, escape }) => {
      if (string === '') return PhpArray.list([null]);
      if (
        separator.length !== 1 ||
        enclosure.length !== 1 ||
        /[\r\n]/.test(string) ||
        (escape && string.includes(escape))
      )
        throw new NotEvaluated('str_getcsv() is not supported for escapes, line breaks or long separators');
      return binaryList(csvFields(string, separator, enclosure));
    },
  ),
  define('ip2long', { ip: p.string }, ({ ip }) => ipToNumber(ip)),
  define('long2ip', { ip: p.int64 }, ({ ip }) =>
    [24n, 16n, 8n, 0n].map((shift) => (ip >> shift) & 255n).join('.'),
  ),
];
