import { toBinary } from '../../bytes';
import { isScalarOrNull, scalarToString } from '../../coercion';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { byteFunction, hexOf } from '../binary';
import { define, textCost, type FunctionEntry } from '../define';
import { checkNesting } from '../entries';
import * as p from '../parameters';
import { joinBytes } from './strings';

export const URL_COMPONENTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'];
export const QueryEncoding = { RFC1738: 1, RFC3986: 2 };

const escapeByte = (byte: string): string => `%${hexOf(byte).toUpperCase()}`;

const rawEncode = (bytes: string): string => bytes.replace(/[^\w.~-]/g, escapeByte);
const formEncode = (bytes: string): string => bytes.replace(/[^\w. -]/g, escapeByte).replaceAll(' ', '+');
const rawDecode = (bytes: string): string =>
  bytes.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function* queryPairs(value: PhpValue, name: string, host: Host, depth: number): Generator<[string, string]> {
  checkNesting(depth);
  host.spend(1 + textCost(name.length + (typeof value === 'string' ? value.length : 0)));
  if (isScalarOrNull(value)) {
    if (value !== null) yield [name, value === false ? '0' : scalarToString(value)];
    return;
  }
  if (!(value instanceof PhpArray))
    throw new NotEvaluated('http_build_query() is not supported with objects');
  for (const [key, item] of value) yield* queryPairs(item, `${name}[${key}]`, host, depth + 1);
}

const WELL_FORMED_URL =
  /^(?:(?:(?<scheme>[a-z][a-z\d+.-]*):)?\/\/(?:(?<user>[^:@/?#]*)(?::(?<pass>[^@/?#]*))?@)?(?<host>[^:@/?#]+)(?::(?<port>\d{1,5}))?(?=[/?#]|$)|(?!\/\/)(?![^]*:))(?<path>[^?#]+)?(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/i;

function parseUrl(url: string): PhpArray {
  const parts = /^[ -~\u0080-\uffff]+$/.test(url) ? WELL_FORMED_URL.exec(url)?.groups : undefined;
  if (!parts || Number(parts.port) > 65535)
    throw new NotEvaluated('parse_url() is supported for well-formed URLs');
  const result = new PhpArray();
  for (const name of URL_COMPONENTS) {
    const part = parts[name];
    if (part !== undefined) result.set(name, name === 'port' ? BigInt(part) : part);
  }
  return result;
}

export const urlFunctions: readonly FunctionEntry[] = [
  byteFunction('rawurlencode', rawEncode),
  byteFunction('urlencode', formEncode),
  byteFunction('rawurldecode', rawDecode),
  byteFunction('urldecode', (bytes) => rawDecode(bytes.replaceAll('+', ' '))),
  define(
    'http_build_query',
    {
      data: p.array,
      numeric_prefix: p.optional(p.string, ''),
      arg_separator: p.maybe(p.string),
      encoding_type: p.optional(p.int, QueryEncoding.RFC1738),
    },
    ({ data, numeric_prefix: prefix, arg_separator: separator, encoding_type: type }, { host }) => {
      const encode = (text: string): string =>
        (type === QueryEncoding.RFC3986 ? rawEncode : formEncode)(toBinary(text));
      const pairs = [...data].flatMap(([key, value]) =>
        Array.from(
          queryPairs(value, String(key), host, 0),
          (pair) => (typeof key === 'string' ? '' : prefix) + pair.map(encode).join('='),
        ),
      );
      return joinBytes(pairs.map(toBinary), toBinary(separator ?? '&'), host);
    },
  ),
  define('parse_url', { url: p.string, component: p.optional(p.int, -1) }, ({ url, component }, call) => {
    if (component < 0) return parseUrl(url);
    const name = URL_COMPONENTS[component];
    if (!name)
      throw call.invalid('component', `must be a valid URL component identifier, ${component} given`);
    return parseUrl(url).get(name) ?? null;
  }),
];
