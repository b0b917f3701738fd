/** The results of PHP's operators and best-known functions, which Symfony's expressions share. */
import { merged } from './arrays';
import { ANYTHING, arrayOf, either, EMPTY_ARRAY, itemsIn, ofType, type Value, withoutNull } from './values';

const FUNCTIONS_BY_RESULT: Readonly<Record<string, string>> = {
  string: `sprintf vsprintf implode join trim ltrim rtrim strtolower strtoupper ucfirst lcfirst ucwords substr
    mb_substr mb_strtolower mb_strtoupper str_pad str_repeat strrev strtr strval number_format date gmdate md5 sha1
    hash bin2hex base64_encode urlencode rawurlencode http_build_query htmlspecialchars strip_tags nl2br basename
    dirname get_class gettype uniqid serialize bcadd bcsub bcmul bcdiv`,
  int: 'count sizeof strlen mb_strlen intval intdiv time crc32 ord',
  float: 'floatval round floor ceil sqrt fmod',
  bool: `isset empty boolval in_array array_key_exists str_contains str_starts_with str_ends_with is_null is_array
    is_string is_int is_float is_bool is_numeric is_object is_a is_subclass_of method_exists property_exists`,
};

const RESULTS = new Map(
  Object.entries(FUNCTIONS_BY_RESULT).flatMap(([type, names]) =>
    names.split(/\s+/).map((name): [string, Value] => [name, ofType(type)]),
  ),
);

const LOGICAL =
  /^(?:[=!]==?|<>|[<>]=?|&&|\|\||and|or|xor|!|not|(?:not )?in|matches|contains|(?:starts|ends) with)$/;

const NUMBER = ofType('int', 'float');

function isOnly(value: Value, ...names: readonly string[]): boolean {
  return value.every((option) => option.kind === 'type' && names.includes(option.name));
}

/** Undefined for a function that is not known here, and may change what it is passed. */
export function functionResult(name: string, args: readonly Value[]): Value | undefined {
  const [first = ANYTHING] = args;
  switch (name) {
    case 'array_merge':
      return args.reduce(merged, EMPTY_ARRAY);
    case 'array_values':
      return arrayOf(itemsIn(first), true);
    case 'array_keys':
      return arrayOf(ofType('int', 'string'), true);
    case 'explode':
      return arrayOf(ofType('string'), true);
    case 'array_unique':
    case 'array_filter':
    case 'array_slice':
      return arrayOf(itemsIn(first), false);
    case 'array_map':
    case 'iterator_to_array':
      return arrayOf(ANYTHING, false);
    case 'abs':
    case 'array_sum':
      return NUMBER;
    default:
      return RESULTS.get(name);
  }
}

export function unaryResult(operator: string, operand: Value): Value {
  if (operator === '@') return operand;
  return operator === '~' ? ANYTHING : binaryResult(operator, operand, ofType('int'));
}

export function binaryResult(operator: string, left: Value, right: Value): Value {
  if (LOGICAL.test(operator)) return ofType('bool');
  if (operator === '.' || operator === '~') return ofType('string');
  if (operator === '??') return either(withoutNull(left), right);
  if (['%', '<=>', '<<', '>>'].includes(operator)) return ofType('int');
  if (!['+', '-', '*', '/', '**'].includes(operator)) return ANYTHING;
  const isArray = (value: Value): boolean =>
    value.every(({ kind }) => kind === 'entries' || kind === 'items');
  if (operator === '+' && (isArray(left) || isArray(right)))
    return merged(right, left).map((each) => (each.kind === 'items' ? { ...each, isList: false } : each));
  if (isOnly(left, 'float') || isOnly(right, 'float')) return ofType('float');
  if (isOnly([...left, ...right], 'int') && operator !== '/' && operator !== '**') return ofType('int');
  const mayAddArrays = operator === '+' && !isOnly(left, 'int', 'float') && !isOnly(right, 'int', 'float');
  return mayAddArrays ? ANYTHING : NUMBER;
}

export function scalarValue(value: string | bigint | number | boolean | null): Value {
  if (typeof value === 'string') return [{ kind: 'text', text: value }];
  if (value === null) return ofType('null');
  return ofType(typeof value === 'bigint' ? 'int' : typeof value === 'number' ? 'float' : 'bool');
}
