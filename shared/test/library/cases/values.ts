import {
  arrayOf,
  between,
  bool,
  code,
  decimal,
  either,
  float,
  int,
  joined,
  lines,
  maybe,
  numericText,
  oneOf,
  quoted,
  scalar,
  small,
  type Topic,
} from './php-code';

const value = either(
  scalar,
  scalar,
  numericText,
  arrayOf(either(small, numericText)),
  oneOf`INF | -INF | NAN`,
);
const version = quoted(
  joined(oneOf`1 | 2 | 10 | 0 | . | . | . | - | dev | a | beta | RC | pl | x | + | _`, 5),
);

export const coercions: Topic = {
  written: lines`
    [(string) 0.1, (string) (0.1 + 0.2), (string) 1e14, (string) 1e15, (string) -0.0, (string) 1.5e-7]
    [(int) '1e3', (int) ' 12 apples', (int) '1e1000', (int) 1e19, (int) '9223372036854775808', (float) '-0']
    ['abc' == 0, '1' == '01', '1e3' == '1000', null == '0', [] == false, '9223372036854775807' == '9223372036854775808']
    [(object) ['a' => 1] == (object) ['a' => '1'], (object) ['a' => 1] == (object) ['b' => 1], new ArrayObject([1]) == new ArrayObject([2])]
    [is_iterable(new ArrayIterator()), is_countable(1), is_scalar(null), is_object(new stdClass()), is_float(1.0)]
    [intval('ff', 16), intval('0x1A', 16), intval('777', 8), intval('12', 2)]
    [version_compare('1.0', '1.0.0', '<'), version_compare('2', '10', 'ge')]
    version_compare('1', '2', '=>')
    [new stdClass() < 2.5, 1 == new stdClass()]
    strlen([])
    strlen(null)
    strlen()
    strlen('a', 'b')
    str_repeat('a', 'many')
    str_repeat('a', '2 times')
    str_repeat('a', 2.5)
    substr('abc', '1.5')
    array_merge([], 1)
    count(null)
    implode(1, 2)
    implode('a')
    str_pad('a', 3, pad_type: STR_PAD_LEFT)
  `,
  generated: either(
    code`${oneOf`intval | floatval | boolval | is_numeric | gettype | get_debug_type`}(${value})`,
    code`[strval(${scalar}), var_export(${scalar}, true)]`,
    code`${value} ${oneOf`<=> | == | === | < | >=`} ${value}`,
    code`${numericText} <=> ${numericText}`,
    code`(fn ($v) => [serialize($v), print_r($v, true), var_export($v, true)])(${arrayOf(either(scalar, arrayOf(scalar)))})`,
    code`${oneOf`abs | floor | chr | strlen | sqrt | ctype_digit | ctype_alpha | ctype_space`}(${value})`,
    code`version_compare(${version}, ${version})`,
    code`filter_var(${either(scalar, oneOf`'yes' | 'Off' | ' 1 ' | '' | []`)}, ${oneOf`FILTER_VALIDATE_INT | FILTER_VALIDATE_BOOL | FILTER_VALIDATE_FLOAT | FILTER_SANITIZE_NUMBER_INT`}${maybe(oneOf`, FILTER_NULL_ON_FAILURE`)})`,
  ),
};

const specifier = code`%${joined(oneOf`- | + | 0 | '*`, 2)}${maybe(between(1, 12))}${maybe(code`.${between(0, 16)}`)}${oneOf`d | s | f | f | F | e | E | g | G | x | X | b | o | u | c`}`;

export const numbers: Topic = {
  written: lines`
    [round(1.955, 2), round(5.055, 2), round(1241757, -3), round(-0.4), round(2.5, 0, PHP_ROUND_HALF_EVEN)]
    [number_format(1234.5), number_format(-0.01), number_format(1234567.891, 2, ',', ' '), number_format(0.5, -1)]
    [sprintf('%.2f', 1.005), sprintf('%.2f', 0.125), sprintf('%.0f', 2.5), sprintf('%.1f', -0.01), sprintf('%05.1f%%', 9.95)]
    sprintf('%2$s %1$04d %s', 7, 'a')
    vsprintf('%s-%s', ['a', 'b'])
    sprintf('%s %s', 1)
    vsprintf('%s %s', [1])
    sprintf('%y', 1)
    sprintf('100%', 1)
    [pow(2, 10), pow(2, 64), pow(2, -1), pow(1.5, 2), intdiv(-7, 2), fmod(-7, 2), fdiv(1, 0), log(8, 2), log10(1000), pi()]
    intdiv(1, 0)
    [dechex(-1), hexdec('fF'), bindec('101'), decoct(8), base_convert('zz', 36, 2), deg2rad(180), is_nan(NAN)]
    max([])
    max(1)
  `,
  generated: either(
    code`round(${either(float, decimal, int)}, ${between(-3, 6)}, ${between(1, 4)})`,
    code`round(${float}, ${between(-30, 30)})`,
    code`number_format(${either(float, decimal)}, ${between(0, 5)})`,
    code`sprintf(${quoted(specifier)}, ${either(decimal, int, float, scalar)})`,
    code`sprintf(${quoted(specifier)}, ${decimal})`,
    code`${oneOf`min | max`}(${joined(scalar, 3, ', ', 2)})`,
    code`${oneOf`min | max | array_sum | array_product`}(${arrayOf(scalar)})`,
    code`pow(${either(small, int)}, ${between(-2, 3)})`,
  ),
};

const jsonText = code`"${joined(oneOf`a | é | 😀 | / | \" | \\ | \n | \x01 | \x7f | < | & | ' | \u{2028} | \xff | \xe2\x82 | \xc3`, 4)}"`;
const jsonLeaf = either(
  scalar,
  jsonText,
  oneOf`INF | [] | new stdClass() | new ArrayObject([1]) | (object) ['a' => 1, 2]`,
);
const encodeFlags = joined(
  oneOf`JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT | JSON_FORCE_OBJECT | JSON_NUMERIC_CHECK | JSON_UNESCAPED_SLASHES
    | JSON_PRETTY_PRINT | JSON_UNESCAPED_UNICODE | JSON_PARTIAL_OUTPUT_ON_ERROR | JSON_PRESERVE_ZERO_FRACTION
    | JSON_UNESCAPED_LINE_TERMINATORS | JSON_INVALID_UTF8_IGNORE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR`,
  5,
  ' | ',
  1,
);
const token = oneOf`[ | ] | { | } | , | : | \" | \"a\" | \"\" | \"7\" | 1 | -0 | -0.0 | 01 | 1. | 1.50 | 1e2 | 9223372036854775808 | -9223372036854775808
  | TRUE | null | nul | \x20 | \n | \x00 | \xff | é | \"\\u00e9\" | \"\\ud83d\\ude00\" | \"\\ud83d\" | \"\\ude00\" | \"\\u0000\" | \"\\x\" | \"\\u12\" | \"\t\" | \"\xff\"`;
const document = either(
  joined(token, 3),
  code`[${token},${token}]`,
  code`{${token}:${token}}`,
  code`{\"a\":[${token}],\"a\":{\"0\":${token}}}`,
  code`[[${token}]]${maybe(token)}`,
);

export const json: Topic = {
  written: lines`
    json_encode([1.0, 0.1, 1e25, -0.0, 10 ** 15], JSON_PRESERVE_ZERO_FRACTION)
    json_encode(['a' => [], 'b' => new stdClass(), 'c' => [1, [2]]], JSON_PRETTY_PRINT)
    json_encode([new DateTime('2024-03-09 14:05 Europe/Berlin'), new DateTimeZone('+01:00'), new DateInterval('P1D')])
    json_encode(new ArrayCollection([1, 2]))
    json_encode(new ArrayIterator(['a' => 1]))
    [json_encode((function () { $o = new stdClass(); $o->o = $o; return $o; })()), json_last_error_msg()]
    (function () { try { json_decode('{', flags: JSON_THROW_ON_ERROR); } catch (JsonException $e) { return $e->getCode(); } })()
    [json_decode(''), json_last_error()]
    json_decode('1', true, 0)
  `,
  generated: either(
    code`[json_encode(${either(jsonLeaf, arrayOf(either(jsonLeaf, arrayOf(jsonLeaf))))}, ${encodeFlags}, ${oneOf`1 | 512 | 512`}), json_last_error_msg()]`,
    code`[json_decode("${document}", ${bool}, ${oneOf`1 | 2 | 512 | 512`}, ${oneOf`0 | JSON_BIGINT_AS_STRING | JSON_INVALID_UTF8_SUBSTITUTE`}), json_last_error_msg()]`,
  ),
};
