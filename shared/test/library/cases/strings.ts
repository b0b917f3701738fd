import {
  arrayOf,
  between,
  bool,
  bytes,
  code,
  either,
  joined,
  lines,
  maybe,
  oneOf,
  quoted,
  short,
  small,
  text,
  type Topic,
} from './php-code';

const length = either(small, oneOf`null`);
const path = quoted(joined(oneOf`/ | / | a | . | b.txt | é`, 5));

export const strings: Topic = {
  written: lines`
    [strspn('42 a', '0123456789'), strcspn('abcd', 'cd'), strspn('aab', 'a', 1), strcspn('abc', 'x', -2, -1), strspn('a', 'a', 5)]
    [strtok('  a b,c', ' '), strtok(','), strtok(' '), strtok(' '), strtok('', 'x'), chop('a  '), strchr('a@b', '@')]
    [sscanf('#ff8000', '#%02x%02x%02x'), sscanf('12:05 pm', '%d:%d %s'), sscanf('a=1.5e1;', '%[a-z]=%f'), sscanf('x', '%d')]
    [sscanf('', '%d'), sscanf('1', '%d-%d'), sscanf('5% é,b', '%d%% %[^,]'), sscanf(' -17 0x1F 9', '%o %x %*d'), sscanf('a', 'a%d')]
    [sscanf('7 8 x', '%d %*d %s', $a, $b), $a, $b, sscanf('', '%d', $c), $c, sscanf('1 x', '%d %d', $d, $e), $d, $e]
    [str_getcsv('a,"b,c",,"d""e", f '), str_getcsv(''), str_getcsv("a;'b;;'", ';', "'"), str_getcsv('""')]
    [ip2long('10.0.0.1'), ip2long('1.2.3'), ip2long('1.2.3.256'), ip2long('01.2.3.4'), long2ip(167772161), long2ip(-1)]
    [mb_ord('é'), mb_chr(233), mb_chr(55296), mb_chr(-1), mb_trim(' é '), mb_ltrim('ééa', 'é'), mb_rtrim(' a '), mb_trim('  ')]
    array_map(fn ($type) => [$value = '12.5a', settype($value, $type), $value], ['int', 'Float', 'bool', 'string', 'array'])
    [strlen('é'), substr('é', 0, 1) . substr('é', 1), strtoupper('é'), mb_strtoupper('straße'), mb_strtolower('ΟΔΟΣ')]
    [trim('abcx', 'a..c'), ucwords('ab-cd ef', '-'), implode([1, 2.5, true, null]), ord(''), str_word_count("it's a well-known fact")]
    [str_replace(['a', 'b'], ['b'], 'aabc', $count), $count, substr_count('aaa', 'aa')]
    [mb_convert_encoding("\xe9", 'UTF-8', 'ISO-8859-1'), mb_convert_encoding('é€', 'ISO-8859-1', 'UTF-8'), mb_check_encoding("\xff")]
    mb_strimwidth('Hello, wörld', 0, 8, '…')
    explode('', 'a')
  `,
  generated: either(
    code`${oneOf`strlen | strtolower | strtoupper | ucfirst | lcfirst | ucwords | trim | ltrim | rtrim | strrev | ord | str_word_count | mb_strlen | mb_strtolower | mb_strtoupper`}(${either(text, text, bytes)})`,
    code`${oneOf`trim | ucwords | str_contains | str_starts_with | str_ends_with | strpbrk | strstr | mb_strstr | stristr | strrchr | substr_count | strcmp | strcasecmp`}(${text}, ${short})`,
    code`${oneOf`strpos | stripos | strrpos | strripos | mb_strpos | mb_strrpos | mb_stripos | substr_count | strncmp | strncasecmp`}(${text}, ${short}, ${between(-3, 3)})`,
    code`${oneOf`substr | mb_substr`}(${text}, ${small}, ${length})`,
    code`${oneOf`str_split | mb_str_split | str_repeat | chunk_split`}(${text}, ${between(-1, 3)})`,
    code`${oneOf`strnatcmp | strnatcasecmp`}(${text}, ${text})`,
    code`explode(${short}, ${text}${maybe(code`, ${between(-2, 3)}`)})`,
    code`implode(${short}, ${arrayOf(either(short, small))})`,
    code`str_pad(${text}, ${between(0, 14)}, ${short}, ${between(0, 3)})`,
    code`wordwrap(${text}, ${between(1, 4)}, ${oneOf`"\n" | '<br>'`}, ${bool})`,
    code`${oneOf`str_replace | str_ireplace`}(${either(short, arrayOf(short))}, ${either(short, arrayOf(short))}, ${either(text, arrayOf(text))})`,
    code`substr_replace(${text}, ${short}, ${small}, ${length})`,
    code`strtr(${text}, ${either(code`${short}, ${short}`, code`['a' => ${short}, 'ab' => ${short}, 1 => 2]`)})`,
    code`mb_convert_case(${text}, ${between(0, 2)})`,
    code`mb_strimwidth(${text}, 0, ${between(0, 6)}, ${short})`,
    code`${oneOf`basename | dirname | pathinfo`}(${path})`,
  ),
};

const markup = quoted(
  joined(
    oneOf`a | é | <b> | </b> | <br/> | <a href="x>y"> | <!-- c --> | < | > | & | &amp; | &lt; | &#039; | &#34; | &apos; | &quot; | " | '`,
    4,
  ),
);
const url = quoted(
  code`${maybe(oneOf`https://example.com | http://u:p@a-b.c:8080 | //host | ftp://h:0`)}${joined(oneOf`/ | a | ? | q=1 | # | . | @ | :`, 4)}`,
);
const email = quoted(
  code`${joined(oneOf`a | 1 | . | + | é | _`, 3)}@${joined(oneOf`a | example | . | . | - | 1 | .com`, 4)}`,
);

export const encodings: Topic = {
  written: lines`
    [hash('sha256', 'é'), hash('crc32b', 'abc'), hash('MD5', 'a', true), hash_hmac('sha1', 'data', 'key')]
    http_build_query(['a' => [1, 'b c' => null, 'd' => false], 3 => 'é', 'f' => 0.1 + 0.2], 'n_')
    [parse_url('https://example.com/a?b=1#c', PHP_URL_HOST), parse_url('/a', PHP_URL_PORT), pathinfo('a/b.tar.gz', PATHINFO_EXTENSION), dirname('/a/b/c', 2)]
    [strip_tags('<p>a <b>b</b></p>', '<b>'), strip_tags('1 < 2'), nl2br("a\r\nb\n")]
    [filter_var('https://example.com/a?b', FILTER_VALIDATE_URL), filter_var('example.com', FILTER_VALIDATE_URL)]
  `,
  generated: either(
    code`${oneOf`base64_encode | bin2hex | md5 | sha1 | crc32 | urlencode | rawurlencode | addslashes | stripslashes | str_rot13 | preg_quote`}(${bytes})`,
    code`base64_decode(${quoted(joined(oneOf`Y | WJj | w6k | = | == | ! | - | +`, 4))}, ${bool})`,
    code`${oneOf`urldecode | rawurldecode | hex2bin`}(${quoted(joined(oneOf`% | c3 | A9 | 2 | + | g | %C3%a9`, 4))})`,
    code`${oneOf`htmlspecialchars | htmlentities | htmlspecialchars_decode | html_entity_decode`}(${markup}${maybe(oneOf`, ENT_NOQUOTES | , ENT_COMPAT | , ENT_QUOTES + ENT_HTML5 | , ENT_QUOTES + ENT_XML1 | , ENT_QUOTES + ENT_XHTML`)})`,
    code`htmlspecialchars(${markup}, double_encode: false)`,
    code`strip_tags(${markup}${maybe(oneOf`, '<b><br>' | , ['a']`)})`,
    code`parse_url(${url})`,
    code`filter_var(${email}, FILTER_VALIDATE_EMAIL)`,
    code`filter_var(${url}, FILTER_VALIDATE_URL)`,
    code`http_build_query(${arrayOf(either(bytes, small, arrayOf(short)))}, '', '&', ${between(1, 2)})`,
  ),
};

const quantifier = maybe(oneOf`* | + | ? | {2} | {1,2} | *? | +? | ++`);
const atom = oneOf`a | b | é | . | \d | \w | \W | \s | \S | [a-b] | [^a\d] | [\W1] | [^\W_] | [[:alpha:]] | \p{L} | \pL | \- | \. | , | \x20`;
const run = joined(
  either(code`${atom}${quantifier}`, code`${atom}${quantifier}`, atom, oneOf`^ | $ | \b | \z`),
  2,
  '',
  1,
);
const group = code`${oneOf`( | ( | (?:`}${joined(run, 2, '|', 1)})${quantifier}`;
const piece = either(run, run, group, code`${oneOf`(?= | (?! | (?<= | (?<!`}${atom})`);
const pattern = quoted(
  code`/${joined(piece, 3, '', 1)}/${oneOf`u | u | i | s | m | mu | iu | x | U | D | A`}`,
);

export const patterns: Topic = {
  written: lines`
    [preg_match('/^(?<year>\d{4})-(\d\d)(-\d\d)?$/', "2024-03\n", $m), $m]
    [preg_match('~(a)?(b)~', 'éb', $m, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL), $m]
    [preg_match('{\Qa.b\E (?#note) c}x', 'a.bc'), preg_match('/(?i)É/u', 'é'), preg_match('/(["\']).*\1/', '"a"'), preg_match('/a/', 'ab', $m, 0, 1)]
    [preg_match('/a/u', "\xff"), preg_replace('/a/u', '', "\xff"), preg_match('/^.$/', 'é'), preg_match('/\p{Cyrillic}/u', 'я')]
    preg_replace('/(?<!^)[A-Z]/', '_$0', 'someLongName')
    preg_replace(['/a/', '/b/'], ['b', '\\\\ \$1 \1'], ['x' => 'ab'], 1)
    preg_replace_callback('/_(\w)/', fn ($m) => strtoupper($m[1]), 'a_b_c')
    preg_split('//u', 'aé😀', -1, PREG_SPLIT_NO_EMPTY)
    preg_split('/\R/', "a\r\nb\nc")
    [preg_match('/(?>a+)a/', 'aaa'), preg_match('/(?>a|ab)c/', 'abc'), preg_match('/(?>a+)b/', 'aab')]
    preg_grep('/^\d+$/', ['1', 'a', 2], PREG_GREP_INVERT)
    preg_replace('/([a-z]+)([A-Z])/', '$1 $2', 'someLongName')
    [preg_match('/^(\d+)(?:\.(\d*))?$/', '1.5', $m), $m]
  `,
  generated: either(
    code`[preg_match(${pattern}, ${text}, $m${maybe(oneOf`, PREG_OFFSET_CAPTURE | , PREG_UNMATCHED_AS_NULL`)}), $m]`,
    code`[preg_match_all(${pattern}, ${text}, $m${maybe(oneOf`, PREG_SET_ORDER | , PREG_OFFSET_CAPTURE`)}), $m]`,
    code`preg_replace(${pattern}, ${oneOf`'' | '<$0>' | '[\1]'`}, ${text})`,
    code`preg_split(${pattern}, ${text}, ${between(-1, 3)}, ${between(0, 7)})`,
  ),
};
