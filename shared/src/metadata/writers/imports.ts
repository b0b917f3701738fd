import { importedName, shortName } from '../../php/names';
import type { NameScope, PhpFile } from '../../php/summary';
import { applyEdits, type TextEdit } from '../../text/edit';
import { wholeLines } from '../../text/layout';
import { indentationAt, lineAt, lineEnding, nextLineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { ANNOTATION_NAMESPACE } from '../catalogue/index';
import { usedNames } from './used-names';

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

/**
 * Deletes the imports of JMS's annotations that nothing uses after `edits`, where they have their line to
 * themselves. A block of imports that goes whole takes the blank line below it along.
 */
export function unusedImportRemovals(
  { text }: PhpFile,
  scope: NameScope,
  edits: readonly TextEdit[],
): TextEdit[] {
  const used = usedNames(applyEdits(text, edits));
  const blocks: Span[] = [];
  for (const { name, alias, ...span } of scope.imports) {
    if (!`${name}\\`.startsWith(`${ANNOTATION_NAMESPACE}\\`) || used.has(alias.toLowerCase())) continue;
    const { start, end } = wholeLines(text, span);
    if (!/^\s*use\s[^,{;/#]+;\s*$/.test(text.slice(start, end))) continue;
    blocks.push({ start: blocks.at(-1)?.end === start ? (blocks.pop()?.start ?? start) : start, end });
  }
  const isBlankLine = (offset: number): boolean => {
    const { start, end } = lineAt(text, offset);
    return text.slice(start, end).trim() === '';
  };
  return blocks.map(({ start, end }) => ({
    start,
    end: isBlankLine(start - 1) && isBlankLine(end) ? nextLineStart(text, end) : end,
    newText: '',
  }));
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
  let taken: ReadonlySet<string> | undefined;
  const isFree = (alias: string): boolean =>
    importedName(alias, scope) === undefined && !(taken ??= usedNames(file.text)).has(alias.toLowerCase());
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
