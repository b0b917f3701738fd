import { NotEvaluated } from '../../../runtime/errors';
import type { Host } from '../../../runtime/native';
import { known } from '../../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';

const RFC_3986 = 2n;
const MAX_DEPTH = 30;
/** Escapes that Symfony takes back. `%252F` lets a value hold a slash that is already escaped. */
const PLAIN_IN_PATH = /%(25(?=2F)|2F|40|3A|3B|2C|3D|2B|21|2A|7C)/g;
const PLAIN_IN_QUERY = /%(2F|3F|40|3A|21|3B|2C|2A)/g;

function unescape(encoded: PhpValue, plain: RegExp, host: Host): string {
  return host.stringify(encoded).replace(plain, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function encodePath(path: string, host: Host): string {
  return unescape(host.callValue('rawurlencode', [path]), PLAIN_IN_PATH, host)
    .split('/')
    .map((segment) => (/^\.\.?$/.test(segment) ? segment.replaceAll('.', '%2E') : segment))
    .join('/');
}

export function encodeFragment(fragment: PhpValue, host: Host): string {
  const data = fragment instanceof PhpObject ? (objectData(known(fragment), host) ?? fragment) : fragment;
  return unescape(host.callValue('rawurlencode', [data]), PLAIN_IN_QUERY, host);
}

/** An object counts as its public properties, or as its text if it has none. */
function queryData(value: PhpValue, host: Host, depth: number): PhpValue {
  if (depth > MAX_DEPTH) throw new NotEvaluated('a route parameter is nested too deeply');
  host.spend(1);
  const data = value instanceof PhpObject ? (objectData(known(value), host) ?? new PhpArray()) : value;
  if (!(data instanceof PhpArray)) return data;
  return PhpArray.from([...data].map(([key, item]) => [key, queryData(item, host, depth + 1)]));
}

function objectData(object: PhpObject, host: Host): PhpValue | undefined {
  const properties = host.publicProperties(object);
  if (properties.size > 0) return properties;
  return host.isCallable(PhpArray.list([object, '__toString'])) ? host.stringify(object) : undefined;
}

export function encodeQuery(parameters: PhpArray, host: Host): string {
  const query = host.callValue('http_build_query', [queryData(parameters, host, 0), '', '&', RFC_3986]);
  return unescape(query, PLAIN_IN_QUERY, host);
}
