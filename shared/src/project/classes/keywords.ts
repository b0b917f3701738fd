import { qualify, shortName } from '../../php/names';
import { flatMapped } from '../../text/lists';

// Quick looks at a PHP file's text, which spare most files the scanner. Comments and strings may add keywords.

const NAME = String.raw`[\w\\\x80-\uffff]+`;

/** A pattern that started with the look-behind would be tried at every offset, and take twice as long. */
function namesAfter(keywords: string, names = NAME): RegExp {
  return new RegExp(String.raw`(?:${keywords})(?<![\w$:>](?:${keywords}))(?=\s+(${names}))`, 'gi');
}

export const DECLARING_WORDS = ['class', 'interface', 'trait', 'enum'];

const DECLARATION = namesAfter(DECLARING_WORDS.join('|'));
const NAMESPACE = namesAfter('namespace');
const SUPERTYPES = namesAfter('extends|implements|use', String.raw`${NAME}(?:\s*,\s*${NAME}){0,200}`);
const DECLARATION_LINE = new RegExp(
  String.raw`^[ \t]*(?:(?:abstract|final|readonly) )*(?:class|interface|trait|enum|(namespace))\s+(${NAME})`,
  'gim',
);
const FIRST_CLASS = /\b(?:class|interface|trait|enum)\s/i;
const ALIASED = /\sas\s(?<=[\s\\{,]([\w\x80-\uffff]+)\s+as\s)/gi;

/** Unlike `matchAll`, it does not copy the pattern for each file. */
function matchesOf(pattern: RegExp, text: string, from = 0): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

/** In lower case. */
export function namespaceKeywords(text: string): string[] {
  return matchesOf(NAMESPACE, text).map((match) => (match[1] ?? '').toLowerCase());
}

/** Lower-case short names of classes. */
export function declaredKeywords(text: string): string[] {
  return matchesOf(DECLARATION, text).map((match) => (match[1] ?? '').toLowerCase());
}

/** Lower-case short names of what the file's classes may extend, implement or use. */
export function supertypeKeywords(text: string): string[] {
  const firstClass = text.search(FIRST_CLASS);
  const lists = firstClass < 0 ? [] : matchesOf(SUPERTYPES, text, firstClass);
  if (lists.length === 0) return [];
  const names = flatMapped(lists.concat(matchesOf(ALIASED, text)), (match) => match[1]?.split(',') ?? []);
  return names.map((name) => shortName(name.trim()).toLowerCase());
}

/** The name of the only class in a conventionally laid out file. Undefined for any other file. */
export function conventionalClassName(path: string, text: string): string | undefined {
  const [namespace, declared, more] = matchesOf(DECLARATION_LINE, text);
  if (more || !namespace?.[1] || !namespace[2] || !declared?.[2] || declared[1]) return undefined;
  return path.endsWith(`/${declared[2]}.php`) ? qualify(namespace[2], declared[2]) : undefined;
}
