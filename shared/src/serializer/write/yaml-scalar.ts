/** Scalars as Symfony's YAML component writes them inline. */
import { isValidUtf8, toBytes } from '../../runtime/bytes';
import { floatToString, numericValue, type PhpScalar } from '../../runtime/coercion';

const NAMED_ESCAPES = new Map(
  Object.entries({
    '\0': '0',
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\x1b': 'e',
    '\x85': 'N',
    '\xa0': '_',
    '\u2028': 'L',
    '\u2029': 'P',
    '"': '"',
    '\\': '\\',
  }),
);

const LOOKS_LIKE_ANOTHER_TYPE = [
  /^(?:null|~|true|false|y|n|yes|no|on|off)$/i,
  /^(?:\d[\d_]*|0x[\da-f_]+)$/i,
  /^\d{4}-\d\d?-\d\d?$/,
];
const HAS_SYNTAX = /[\p{Z}'":{}[\],&*#?]|^[-|<>=!%@`]/u;

function isControl(character: string): boolean {
  return character < ' ' || '\x7f\x85\xa0\u2028\u2029'.includes(character);
}

function doubleQuoted(text: string): string {
  const escaped = Array.from(text, (character) => {
    const name = NAMED_ESCAPES.get(character);
    if (name !== undefined) return `\\${name}`;
    return isControl(character) ? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}` : character;
  });
  return `"${escaped.join('')}"`;
}

function yamlString(text: string): string {
  const controls = Array.from(text).filter(isControl);
  if (!isValidUtf8(text) || controls.some((control) => control < ' ' && !NAMED_ESCAPES.has(control))) {
    return `!!binary ${toBytes(text).toString('base64')}`;
  }
  if (controls.length > 0) return doubleQuoted(text);
  const isAmbiguous =
    text === '' ||
    numericValue(text) !== undefined ||
    HAS_SYNTAX.test(text) ||
    LOOKS_LIKE_ANOTHER_TYPE.some((pattern) => pattern.test(text));
  return isAmbiguous ? `'${text.replaceAll("'", "''")}'` : text;
}

export function dumpedScalar(value: PhpScalar): string {
  if (typeof value === 'string') return yamlString(value);
  if (typeof value !== 'number') return String(value);
  const text = floatToString(value).replace('INF', '.Inf');
  return Number.isInteger(value) && /^-?\d+$/.test(text) ? `${text}.0` : text;
}
