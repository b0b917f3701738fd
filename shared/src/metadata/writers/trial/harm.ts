import { displayPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import type { ChangesOrRefusal, FileChange } from '../../../text/edit';
import { changedTexts } from './changed-texts';
import { lostComment } from './lost-comments';
import { newSyntaxFault } from './syntax';

const MAX_QUOTED = 60;

function quoted(comment: string): string {
  const line = comment.replace(/\s+/g, ' ').trim();
  return `"${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}"`;
}

/**
 * Applies changes in memory and says what they would break or lose: each file must still parse, and no comment
 * may be gone. Every fix, conversion and rename passes through here before it is offered or written.
 */
export function harmOf(project: Project, changes: readonly FileChange[]): string | undefined {
  const texts = changedTexts(project, changes);
  if (typeof texts === 'string') return texts;
  for (const [path, { before, after }] of texts) {
    const move = changes.find((change) => change.kind === 'rename' && change.newPath === path);
    const old = move ? texts.get(move.path)?.before : before;
    const fault = after === undefined ? undefined : newSyntaxFault(path, old, after);
    if (fault) return `${displayPath(project.root, path)} would no longer parse. ${fault}`;
  }
  const lost = lostComment(project, changes, texts);
  return lost && `The comment ${quoted(lost)} would be lost. Move it first.`;
}

export function unlessHarmful(project: Project, changes: readonly FileChange[]): ChangesOrRefusal {
  const refusal = harmOf(project, changes);
  return refusal ? { refusal } : { changes };
}
