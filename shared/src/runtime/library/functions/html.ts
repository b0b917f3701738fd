import { isAscii, isValidUtf8 } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { encoding, validText } from './multibyte';

export const EntityFlag = {
  NOQUOTES: 0,
  COMPAT: 2,
  QUOTES: 3,
  IGNORE: 4,
  SUBSTITUTE: 8,
  HTML401: 0,
  XML1: 16,
  XHTML: 32,
  HTML5: 48,
};

const SINGLE_QUOTES = 1;
const flags = p.optional(p.int, EntityFlag.QUOTES | EntityFlag.SUBSTITUTE);

const NAMES = new Map(Object.entries({ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' }));
const CHARACTERS = new Map([...NAMES].map(([character, name]) => [name, character]));

function isConverted(character: string, mode: number): boolean {
  if (character === '"') return Boolean(mode & EntityFlag.COMPAT);
  return character !== "'" || Boolean(mode & SINGLE_QUOTES);
}

function escaper(name: string, isSupported: (text: string, mode: number) => boolean): FunctionEntry {
  return define(
    name,
    { string: p.string, flags, encoding, double_encode: p.optional(p.bool, true) },
    ({ string, flags: mode, double_encode: again }) => {
      const entities = /&(?:amp|lt|gt|quot|#0?39);|[&<>"']/g;
      if (
        !isSupported(string, mode) ||
        (!again && /&#?\w+;/.test(string.replace(/&(?:amp|lt|gt|quot|#0?39);/g, '')))
      ) {
        throw new NotEvaluated(`${name}() is not supported for this text`);
      }
      const apostrophe = mode & EntityFlag.HTML5 ? 'apos' : '#039';
      return string.replace(entities, (match) => {
        if (match.length > 1) return again ? `&amp;${match.slice(1)}` : match;
        return isConverted(match, mode) ? `&${match === "'" ? apostrophe : NAMES.get(match)};` : match;
      });
    },
  );
}

function decodeSpecialCharacters(text: string, mode: number): string {
  return text.replace(
    /&(?:([a-z]+)|#(\d+)|#[xX]([\da-fA-F]+));/g,
    (entity, name?: string, decimal?: string, hex?: string) => {
      if (name === 'apos' && !(mode & EntityFlag.HTML5)) return entity;
      const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
      const character = name ? CHARACTERS.get(name) : code < 128 ? String.fromCharCode(code) : undefined;
      return character && NAMES.has(character) && isConverted(character, mode) ? character : entity;
    },
  );
}

const TAG = /<\/?([a-z][a-z\d-]*)(?:[ \t\n\r/](?:[^<>"']|"[^"<>]*"|'[^'<>]*')*)?>|<!--[^<>]*-->/gi;

export const htmlFunctions: readonly FunctionEntry[] = [
  escaper('htmlspecialchars', isValidUtf8),
  escaper('htmlentities', (text, mode) => isAscii(text) && !(mode & EntityFlag.HTML5)),
  define('htmlspecialchars_decode', { string: p.string, flags }, (args) =>
    decodeSpecialCharacters(args.string, args.flags),
  ),
  define('html_entity_decode', { string: validText, flags, encoding }, (args) => {
    if (/&(?!(?:amp|lt|gt|quot|apos|#0?39);)#?\w+;/.test(args.string)) {
      throw new NotEvaluated('html_entity_decode() is supported for the entities of htmlspecialchars()');
    }
    return decodeSpecialCharacters(args.string, args.flags);
  }),
  define(
    'nl2br',
    { string: p.string, use_xhtml: p.optional(p.bool, true) },
    ({ string, use_xhtml: isXhtml }) => string.replace(/\r\n|\n\r|\r|\n/g, isXhtml ? '<br />$&' : '<br>$&'),
  ),
  define(
    'strip_tags',
    { string: p.string, allowed_tags: p.maybe(p.arrayOrString) },
    ({ string, allowed_tags: allowed }, { host }) => {
      if (/<(?![ \t-\r])|\0/.test(string.replace(TAG, '_')))
        throw new NotEvaluated('strip_tags() is supported for well-formed tags');
      const names =
        typeof allowed === 'string'
          ? [allowed]
          : allowed?.values().map((name) => `<${host.stringify(name)}>`);
      const kept = names?.join('').toLowerCase() ?? '';
      return string.replace(TAG, (tag, name?: string) =>
        name && kept.includes(`<${name.toLowerCase()}>`) ? tag : '',
      );
    },
  ),
];
