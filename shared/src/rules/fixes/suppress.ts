import { tokensOf } from '../../php/scan/comments';
import type { TextEdit } from '../../text/edit';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import type { Fix } from '../diagnostic';
import type { CheckedFile } from '../rule';
import { blocksOf, MARKER } from '../suppression';
import { editFix } from './replace';

/** The fix that puts a suppression comment above a diagnostic. A JSON file, or one that is too large to read, gets none. */
export function suppressionFix(file: CheckedFile, code: string, offset: number): Fix[] {
  if (file.path.endsWith('.json') || file.project.files.isTooLarge(file.path)) return [];
  const edit = suppressionEdit(file, code, offset);
  return isInPhpString(file, edit.start) ? [] : [editFix(`Suppress ${code} here`, file.path, [edit])];
}

/** There a comment would become a part of the string. */
function isInPhpString({ path, text }: CheckedFile, offset: number): boolean {
  if (!path.endsWith('.php')) return false;
  const tokens = tokensOf(text);
  while (tokens.end <= offset && !tokens.isKind('end')) tokens.next();
  return tokens.isKind('string') && tokens.start < offset;
}

function suppressionEdit(file: CheckedFile, code: string, offset: number): TextEdit {
  const { path, text } = file;
  const eol = lineEnding(text);
  const block = blocksOf(file).find(({ start, end }) => start <= offset && offset <= end);
  const anchor = block?.start ?? offset;
  const start = lineAt(text, anchor).start;
  const comment = commentFor(path, `${MARKER} ${code}`);
  if (start === 0 && text.startsWith('<?')) {
    // Nothing may stand before `<?php` or `<?xml`.
    const afterProlog = /^<\?(?:php|xml[^>]*>)?/.exec(text)?.[0].length ?? 0;
    const inline = path.endsWith('.php') ? `/* ${MARKER} ${code} */` : comment;
    return { start: afterProlog, end: afterProlog, newText: ` ${inline}` };
  }
  return { start, end: start, newText: indentationAt(text, anchor) + comment + eol };
}

function commentFor(path: string, content: string): string {
  if (path.endsWith('.php')) return `// ${content}`;
  return path.endsWith('.xml') ? `<!-- ${content} -->` : `# ${content}`;
}
