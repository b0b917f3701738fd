import { qualify, shortName } from '../../php/names';
import { flatMapped } from '../../text/lists';

// Quick looks at a PHP file's text, which spare most files the scanner. Comments and strings may add keywords.

const NAME = String.raw`[\w\\\x80-\uffff]+`;
// A pattern that starts with a look-behind is tried at every offset, so these look back from after their word.
const DECLARATION = new RegExp(
  String.raw`(?:class|interface|trait|enum|(namespace))(?<![\w$:>](?:class|interface|trait|enum|namespace))(?=\s+(${NAME}))`,
  'gi',
);
const SUPERTYPES = new RegExp(
  String.raw`(?:extends|implements|use)(?<=\b(?:extends|implements|use))(?=\s+(${NAME}(?:\s*,\s*${NAME}){0,200}))`,
  'gi',
);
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

/** Lower-case short names of classes, and namespaces with a closing backslash. */
export function declaredKeywords(text: string): string[] {
  return matchesOf(DECLARATION, text).map((match) => (match[2] ?? '').toLowerCase() + (match[1] ? '\\' : ''));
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
