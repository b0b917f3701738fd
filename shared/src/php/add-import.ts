import type { TextEdit } from '../text/edit';
import { indentationAt, lineAt, lineEnding } from '../text/lines';
import type { NameScope } from './summary';

const NAMESPACE = /(?<=^|<\?php|[;}])[ \t]*namespace\b[\s\w\\\x80-\uffff]*[;{]/im;
const FILE_HEADER = /<\?php(?:(?:\s|\/\*[^]*?\*\/|\/\/.*)*?declare\s*\([^)]*\)\s*;)?/i;

function insert(offset: number, newText: string): TextEdit {
  return { start: offset, end: offset, newText };
}

function firstImport(text: string, scope: NameScope, statement: string): TextEdit {
  const eol = lineEnding(text);
  const header = (scope.namespace ? NAMESPACE : FILE_HEADER).exec(text.slice(scope.start, scope.end));
  const offset = scope.start + (header ? header.index + header[0].length : 0);
  return insert(offset, header?.[0].endsWith('{') ? `${eol}    ${statement}` : eol + eol + statement);
}

/** Adds `use Name;` among a scope's imports, where it belongs in the alphabet. */
export function addImport(text: string, scope: NameScope, className: string, alias?: string): TextEdit {
  const statement = `use ${className}${alias ? ` as ${alias}` : ''};`;
  const eol = lineEnding(text);
  const imports = scope.imports.filter((entry) => entry.kind === 'class');
  const next = imports.find((entry) => entry.name.toLowerCase() > className.toLowerCase());
  const neighbour = next ?? imports.at(-1);
  if (!neighbour) return firstImport(text, scope, statement);

  // The neighbour may be one of several in a statement.
  const start = text.slice(0, neighbour.start).search(/\buse\s[^;]*$/i);
  const indentation = indentationAt(text, start);
  if (next) return insert(start, statement + eol + indentation);
  const end = text.indexOf(';', neighbour.end) + 1 || neighbour.end;
  const lineEnd = lineAt(text, end).end;
  return insert(
    /^\s*(?:\/\/|#(?!\[))/.test(text.slice(end, lineEnd)) ? lineEnd : end,
    eol + indentation + statement,
  );
}
