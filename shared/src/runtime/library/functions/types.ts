import { debugType, numericValue, toBool, toFloat, toInt, typeName } from '../../coercion';
import { NotEvaluated } from '../../errors';

import type { Host } from '../../native';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { versionCompare, versionSatisfies } from '../../version-compare';
import { toArrayKey } from '../array-key';
import { CONSTANT_TIME, define, type Call, type FunctionEntry } from '../define';
import { checkNesting } from '../entries';
import * as p from '../parameters';

function inspector(names: string, inspect: (value: PhpValue, host: Host) => PhpValue): FunctionEntry[] {
  return names
    .split(' ')
    .map((name) =>
      define(name, { value: p.mixed }, ({ value }, { host }) => inspect(value, host), CONSTANT_TIME),
    );
}

const CHARACTER_TYPES = {
  alnum: /^[a-zA-Z\d]+$/,
  alpha: /^[a-zA-Z]+$/,
  digit: /^\d+$/,
  lower: /^[a-z]+$/,
  upper: /^[A-Z]+$/,
  xdigit: /^[\da-fA-F]+$/,
  space: /^[ \t-\r]+$/,
  punct: /^[!-/:-@[-`{-~]+$/,
  print: /^[ -~]+$/,
};

/** A small int is taken for a character's code, and any other for its digits. */
function characterType([name, pattern]: [string, RegExp]): FunctionEntry {
  return define(`ctype_${name}`, { text: p.mixed }, ({ text }, call) => {
    if (typeof text === 'string') return pattern.test(text);
    call.warn(`Argument of type ${debugType(text)} will be interpreted as string in the future`);
    if (typeof text !== 'bigint') return false;
    return pattern.test(
      text >= -128n && text <= 255n ? String.fromCharCode(Number(text & 255n)) : String(text),
    );
  });
}

function countRecursively(array: PhpArray, host: Host, depth = 0): number {
  checkNesting(depth);
  host.spend(array.size);
  const inner = array.values().filter((value) => value instanceof PhpArray);
  return inner.reduce((total, value) => total + countRecursively(value, host, depth + 1), array.size);
}

function counter(name: string): FunctionEntry {
  const count = ({ value, mode }: { value: PhpArray | PhpObject; mode: number }, call: Call): bigint => {
    if (mode !== 0 && mode !== 1)
      throw call.invalid('mode', 'must be either COUNT_NORMAL or COUNT_RECURSIVE');
    if (value instanceof PhpObject) return toInt(call.host.callMethod(value, 'count', []));
    return BigInt(mode === 1 ? countRecursively(value, call.host) : value.size);
  };
  return define(name, { value: p.arrayOr('Countable'), mode: p.optional(p.int, 0) }, count, CONSTANT_TIME);
}

function convert(value: PhpValue, type: string, host: Host): PhpValue {
  if (type === 'string') return host.stringify(value);
  if (type === 'bool' || type === 'boolean') return toBool(value);
  if (!(value instanceof PhpObject)) {
    if (type === 'int' || type === 'integer') return toInt(value);
    if (type === 'float' || type === 'double') return toFloat(value);
    if (type === 'array')
      return value instanceof PhpArray ? value : PhpArray.list(value === null ? [] : [value]);
  }
  throw new NotEvaluated(`settype() is not supported from ${debugType(value)} to "${type}"`);
}

export const typeFunctions: readonly FunctionEntry[] = [
  define('settype', { var: p.reference(p.mixed), type: p.string }, (args, call) => {
    call.setArgument(0, convert(args.var, args.type.toLowerCase(), call.host));
    return true;
  }),
  ...inspector('is_null', (value) => value === null),
  ...inspector('is_bool', (value) => typeof value === 'boolean'),
  ...inspector('is_int is_integer is_long', (value) => typeof value === 'bigint'),
  ...inspector('is_float is_double', (value) => typeof value === 'number'),
  ...inspector('is_string', (value) => typeof value === 'string'),
  ...inspector('is_array', (value) => value instanceof PhpArray),
  ...inspector('is_object', (value) => value instanceof PhpObject),
  ...inspector('is_scalar', (value) => typeof value !== 'object'),
  ...inspector('is_resource', () => false),
  ...inspector(
    'is_iterable',
    (value, host) => value instanceof PhpArray || host.isInstance(value, 'Traversable'),
  ),
  ...inspector(
    'is_countable',
    (value, host) => value instanceof PhpArray || host.isInstance(value, 'Countable'),
  ),
  ...inspector('gettype', typeName),
  ...inspector('get_debug_type', debugType),
  ...inspector('boolval', toBool),
  ...inspector('floatval doubleval', toFloat),
  ...inspector('strval', (value, host) => host.stringify(value)),
  define('is_numeric', { value: p.mixed }, ({ value }) =>
    typeof value === 'string'
      ? numericValue(value) !== undefined
      : typeof value === 'bigint' || typeof value === 'number',
  ),
  define('intval', { value: p.mixed, base: p.optional(p.int, 10) }, ({ value, base }) => {
    if (base === 10 || typeof value !== 'string') return toInt(value);
    const parsed = parseInt(value, base) || 0;
    if (base < 2 || base > 36 || !Number.isSafeInteger(parsed) || /^\s*[+-]?0[bo]/i.test(value)) {
      throw new NotEvaluated(`intval() is not supported for this text in base ${base}`);
    }
    return BigInt(parsed);
  }),
  ...Object.entries(CHARACTER_TYPES).map(characterType),
  counter('count'),
  counter('sizeof'),
  define(
    'iterator_to_array',
    { iterator: p.arrayOr('Traversable'), preserve_keys: p.optional(p.bool, true) },
    ({ iterator, preserve_keys: keepsKeys }, { host }) => {
      const result = new PhpArray();
      for (const [key, value] of host.iterate(iterator)) {
        host.spend(1);
        if (keepsKeys) result.set(toArrayKey(key, host), value);
        else result.push(value);
      }
      return result;
    },
  ),
  define('iterator_count', { iterator: p.arrayOr('Traversable') }, ({ iterator }, { host }) =>
    BigInt(Array.from(host.iterate(iterator), () => host.spend(1)).length),
  ),
  define(
    'version_compare',
    { version1: p.string, version2: p.string, operator: p.maybe(p.string) },
    ({ version1, version2, operator }, call) => {
      if (operator === null) return BigInt(versionCompare(version1, version2));
      const result = versionSatisfies(version1, operator, version2);
      if (result === undefined) throw call.invalid('operator', 'must be a valid comparison operator');
      return result;
    },
  ),
];
