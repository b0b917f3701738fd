import { xmlComments, yamlComments } from '../../../formats/comments';
import { attributesOf } from '../../../php/docblock/attributes-of';
import { phpComments } from '../../../php/scan/comments';
import { isPhpPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { applyEdits, type FileChange, type TextEdit } from '../../../text/edit';
import type { Span } from '../../../text/span';
import { isInJmsNamespace } from '../../readers/annotation-names';
import type { ChangedText } from './changed-texts';

export function commentsIn(path: string, text: string): readonly Span[] {
  if (isPhpPath(path)) return phpComments(text);
  if (path.endsWith('.xml')) return xmlComments(text);
  return path.endsWith('.json') ? [] : yamlComments(text);
}

/** A comment that moves gets other markers and line breaks, so only its words can be compared. */
function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function removalsOfAnnotations(project: Project, path: string): TextEdit[] {
  return (isPhpPath(path) ? project.classes.declaredIn(path) : []).flatMap((info) =>
    [info.summary, ...info.summary.properties, ...info.summary.methods]
      .flatMap((declared) => attributesOf(declared, info.summary, info))
      .filter(({ name }) => isInJmsNamespace(name.resolved))
      .map(({ start, end }) => ({ start, end, newText: '' })),
  );
}

/**
 * What each comment of a file must still say. An edit inside a comment is meant for it, as when an annotation is
 * corrected. A docblock that is written anew may lose JMS's annotations, and nothing else.
 */
function commentsToKeep(project: Project, path: string, text: string, edits: readonly TextEdit[]): string[] {
  let annotations: TextEdit[] | undefined;
  return commentsIn(path, text).map(({ start, end }) => {
    const isReplaced = edits.some((edit) => edit.start <= start && start < edit.end);
    const inside = (isReplaced ? (annotations ??= removalsOfAnnotations(project, path)) : edits)
      .filter((edit) => start < edit.start && edit.start < end && edit.end <= end)
      .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(text.slice(start, end), inside);
  });
}

/** The first comment of which a word is in none of the changed files any more. */
export function lostComment(
  project: Project,
  changes: readonly FileChange[],
  texts: ReadonlyMap<string, ChangedText>,
): string | undefined {
  const counts = new Map<string, number>();
  const count = (word: string, by: number): number =>
    counts.set(word, (counts.get(word) ?? 0) + by).get(word) ?? 0;
  for (const [path, { after = '' }] of texts) {
    for (const { start, end } of commentsIn(path, after))
      for (const word of wordsOf(after.slice(start, end))) count(word, 1);
  }
  return [...texts]
    .flatMap(([path, { before = '' }]) => {
      const first = changes.find((change) => change.path === path);
      return commentsToKeep(project, path, before, first?.kind === 'edit' ? first.edits : []);
    })
    .find((comment) => wordsOf(comment).some((word) => count(word, -1) < 0));
}
