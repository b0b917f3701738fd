import { importedName, shortName } from '../../php/names';
import type { Import, NameScope, PhpFile } from '../../php/summary';
import type { TextEdit } from '../../text/edit';
import { wholeLines } from '../../text/layout';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import { ANNOTATION_NAMESPACE } from '../catalogue/index';

const ALIASES = ['Serializer', 'JMS', 'JmsSerializer'];

/** Adds `use <clause>;` in its alphabetical place among the imports, or else below the namespace. */
export function importEdit({ text }: PhpFile, scope: NameScope, clause: string): TextEdit {
  const eol = lineEnding(text);
  const ownLines = scope.imports.filter(
    ({ kind, start }) => kind === 'class' && /^\s*use\s+$/.test(text.slice(lineAt(text, start).start, start)),
  );
  const next = ownLines.find(({ name }) => name.toLowerCase() > clause.toLowerCase());
  if (next) {
    const start = lineAt(text, next.start).start;
    return { start, end: start, newText: `${indentationAt(text, start)}use ${clause};${eol}` };
  }
  const last = scope.imports.at(-1);
  if (last) {
    const start = text.indexOf(';', last.end) + 1 || last.end;
    return { start, end: start, newText: `${eol}${indentationAt(text, start)}use ${clause};` };
  }
  const header = scope.namespace
    ? /\bnamespace\s+[^\s;{]+\s*[;{]/gi
    : /<\?php(?:(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#).*[\r\n])*declare\s*\([^)]*\)\s*;)?/gi;
  header.lastIndex = scope.namespace ? Math.max(0, text.lastIndexOf('namespace', scope.start)) : 0;
  const match = header.exec(text);
  const start = match ? match.index + match[0].length : 0;
  return { start, end: start, newText: `${eol}${eol}use ${clause};` };
}

/** Deletes an import that has its line to itself. */
export function importRemoval({ text }: PhpFile, { start, end }: Import): TextEdit[] {
  const line = wholeLines(text, { start, end });
  return /^\s*use\s[^,{;]+;\s*$/.test(text.slice(line.start, line.end)) ? [{ ...line, newText: '' }] : [];
}

export interface AnnotationNames {
  /** How an annotation is written here, such as `Serializer\Type` for `Type`. */
  nameOf(annotation: string): string;
  /** The imports that the names given out so far need. */
  edits(): TextEdit[];
}

/** Names JMS's annotations the way that a file does already, through an alias or one import each. */
export function annotationNames(file: PhpFile, scope: NameScope): AnnotationNames {
  const needed = new Set<string>();
  const importsEach = scope.imports.some(
    ({ name }) => name === `${ANNOTATION_NAMESPACE}\\${shortName(name)}`,
  );
  const isFree = (alias: string): boolean =>
    importedName(alias, scope) === undefined &&
    !new RegExp(`(?<![\\w\\\\$>])${alias}\\b(?!\\\\)`).test(codeOf(file.text));
  const nameOf = (annotation: string): string => {
    const className = `${ANNOTATION_NAMESPACE}\\${annotation}`;
    const imported = scope.imports
      .filter(({ name }) => `${className}\\`.startsWith(`${name}\\`))
      .sort((a, b) => b.name.length - a.name.length)[0];
    if (imported) return imported.alias + className.slice(imported.name.length);
    if (importsEach && isFree(annotation)) {
      needed.add(className);
      return annotation;
    }
    const alias = ALIASES.find(isFree);
    if (alias) needed.add(`${ANNOTATION_NAMESPACE} as ${alias}`);
    return alias ? `${alias}\\${annotation}` : `\\${className}`;
  };
  return { nameOf, edits: () => [...needed].sort().map((clause) => importEdit(file, scope, clause)) };
}

/** Prose in comments takes up no name. */
function codeOf(text: string): string {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
}
