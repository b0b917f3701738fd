import { qualify, shortName } from '../../php/names';

// Quick looks at a PHP file's text, which spare most files the scanner. Comments and strings may add keywords.

const NAME = String.raw`[\w\\\x80-\uffff]+`;
const DECLARATION = new RegExp(
  String.raw`(?<![\w$:>])(?:class|interface|trait|enum|(namespace))(?=\s+(${NAME}))`,
  'gi',
);
const SUPERTYPES = new RegExp(
  String.raw`\b(?:extends|implements|use)(?=\s+(${NAME}(?:\s*,\s*${NAME}){0,200}))`,
  'gi',
);
const DECLARATION_LINE = new RegExp(
  String.raw`^[ \t]*(?:(?:abstract|final|readonly) )*(?:class|interface|trait|enum|(namespace))\s+(${NAME})`,
  'gim',
);
const FIRST_CLASS = /\b(?:class|interface|trait|enum)\s/i;
const ALIASED = new RegExp(String.raw`[\s\\{,]([\w\x80-\uffff]+)\s+as\s`, 'gi');

/** Lower-case short names of classes, and namespaces with a closing backslash. */
export function declaredKeywords(text: string): string[] {
  return Array.from(
    text.matchAll(DECLARATION),
    ([, namespace, name = '']) => name.toLowerCase() + (namespace ? '\\' : ''),
  );
}

/** Lower-case short names of what the file's classes may extend, implement or use. */
export function supertypeKeywords(text: string): string[] {
  const firstClass = text.search(FIRST_CLASS);
  if (firstClass < 0) return [];
  const written = [...text.slice(firstClass).matchAll(SUPERTYPES)].flatMap(([, list = '']) =>
    list.split(','),
  );
  if (written.length === 0) return [];
  const aliased = Array.from(text.matchAll(ALIASED), ([, name = '']) => name);
  return [...new Set([...written, ...aliased].map((name) => shortName(name.trim()).toLowerCase()))];
}

/** The name of the only class in a conventionally laid out file. Undefined for any other file. */
export function conventionalClassName(path: string, text: string): string | undefined {
  const [namespace, declared, more] = text.matchAll(DECLARATION_LINE);
  if (more || !namespace?.[1] || !namespace[2] || !declared?.[2] || declared[1]) return undefined;
  return path.endsWith(`/${declared[2]}.php`) ? qualify(namespace[2], declared[2]) : undefined;
}
