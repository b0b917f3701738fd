// LSP cannot save a buffer. So that the disk always has the mapping, a new file is written here, and the old one
// is deleted only when the edited files have been saved.
import { mkdirSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { MessageType } from 'vscode-languageserver';
import { applyEdits, type FileChange, InvalidRequest } from '../../../../shared/src/index';
import { createFile } from '../../cli/write-file';
import { nodeFileSystem } from '../../node-file-system';
import { causeOf } from '../../system-errors';
import { isUnedited, textOnDisk } from '../documents';
import type { Session } from '../session';
import { clientCanApply, toWorkspaceEdit } from '../workspace-edit';
import { ask, tell } from './messages';

const LABEL = 'Convert JMS mapping';

/** A file of a conversion: its text on disk before, and the text that the conversion gives it or took from it. */
interface Watched {
  readonly path: string;
  readonly before: string | undefined;
  readonly expected: string;
}

interface Unfinished {
  readonly edited: readonly Watched[];
  readonly obsolete: readonly Watched[];
}

function namesOf(files: readonly Watched[]): string {
  return files.map(({ path }) => posix.basename(path)).join(' and ');
}

function holds(path: string, text: string | undefined): boolean {
  return isUnedited(textOnDisk(path) ?? '', text ?? '');
}

function writeNew(path: string, text: string): void {
  if (nodeFileSystem.stat(path)) throw new InvalidRequest(`${path} exists already.`);
  try {
    mkdirSync(posix.dirname(path), { recursive: true });
    createFile(path, Buffer.from(text));
  } catch (error) {
    throw new InvalidRequest(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

export class Conversions {
  /** By class, so that a conversion that was undone gives way to the next. */
  private readonly unfinished = new Map<string, Unfinished>();

  constructor(private readonly session: Session) {
    session.changeListeners.push(() => {
      this.finishSaved().catch((error) => session.logFailure('Finishing a conversion failed', error));
    });
  }

  async apply(className: string, changes: readonly FileChange[]): Promise<void> {
    const { session } = this;
    if (!clientCanApply(session, toWorkspaceEdit(session, changes)))
      return tell(
        session,
        MessageType.Warning,
        'This editor cannot create or delete a file for the conversion.',
      );
    const edits = changes.filter((change) => change.kind === 'edit');
    const created = changes.filter((change) => change.kind === 'create');
    const edited = edits.map((change) => this.watched(change));
    const obsolete = changes.filter(({ kind }) => kind === 'delete').map((change) => this.watched(change));
    const edit = toWorkspaceEdit(session, edits);
    for (const { path, text } of created) writeNew(path, text);
    if (
      edits.length > 0 &&
      !(await session.connection.workspace.applyEdit({ label: LABEL, edit }))?.applied
    ) {
      for (const { path } of created) rmSync(path, { force: true });
      return;
    }
    if (obsolete.length === 0) return;
    this.unfinished.set(className, { edited, obsolete });
    await this.finishSaved();
    if (this.unfinished.has(className))
      tell(
        session,
        MessageType.Info,
        `Save ${namesOf(edited)} to finish the conversion. ${namesOf(obsolete)} is deleted then.`,
      );
  }

  private watched(change: FileChange): Watched {
    const { path } = change;
    const text = this.session.workspace.files.text(path) ?? '';
    const expected = change.kind === 'edit' ? applyEdits(text, change.edits) : text;
    return { path, before: textOnDisk(path), expected };
  }

  private async finishSaved(): Promise<void> {
    const { session } = this;
    for (const [className, { edited, obsolete }] of this.unfinished) {
      const isSaved = ({ path, before, expected }: Watched): boolean =>
        holds(path, expected) || !holds(path, before);
      if (!edited.every(isSaved)) continue;
      this.unfinished.delete(className);
      const left = obsolete.filter(({ path }) => nodeFileSystem.stat(path));
      if (left.length === 0) continue;
      const changed = [
        ...edited.filter(({ path, expected }) => !holds(path, expected)),
        ...left.filter(
          ({ path, expected }) => !isUnedited(session.workspace.files.text(path) ?? '', expected),
        ),
      ];
      const question = `${namesOf(changed)} changed after the conversion. Delete the old mapping, ${namesOf(left)}?`;
      if (changed.length > 0 && (await ask(session, question, ['Delete', 'Keep'])) !== 'Delete') continue;
      const edit = toWorkspaceEdit(
        session,
        left.map(({ path }) => ({ kind: 'delete', path })),
      );
      await session.connection.workspace.applyEdit({ label: LABEL, edit });
    }
  }
}
