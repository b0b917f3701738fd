import type { Location, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { applyEdits, type FileChange, type Location as Place } from '../../../shared/src/index';
import { documentOf, rangeIn } from './documents';
import type { Session } from './session';

type DocumentChange = NonNullable<WorkspaceEdit['documentChanges']>[number];

function documentChanges(
  { documents, workspace }: Session,
  changes: readonly FileChange[],
): DocumentChange[] {
  // A step's offsets refer to the text that the steps before it left.
  const texts = new Map<string, string>();
  const textOf = (path: string): string => texts.get(path) ?? workspace.files.text(path) ?? '';
  const editStep = (path: string, edits: TextEdit[]): DocumentChange => {
    const version = texts.has(path) ? null : (documents.versionOf(path) ?? null);
    return { textDocument: { uri: documents.uriOf(path), version }, edits };
  };
  return changes.flatMap((change): DocumentChange[] => {
    const { path } = change;
    const uri = documents.uriOf(path);
    switch (change.kind) {
      case 'edit': {
        const document = documentOf(textOf(path));
        const step = editStep(
          path,
          change.edits.map((edit) => ({ range: rangeIn(document, edit), newText: edit.newText })),
        );
        texts.set(path, applyEdits(textOf(path), change.edits));
        return [step];
      }
      case 'create':
        texts.set(path, change.text);
        return [
          { kind: 'create', uri },
          editStep(path, [{ range: rangeIn(documentOf(''), { start: 0, end: 0 }), newText: change.text }]),
        ];
      case 'rename':
        texts.set(change.newPath, textOf(path));
        return [{ kind: 'rename', oldUri: uri, newUri: documents.uriOf(change.newPath) }];
      case 'delete':
        return [{ kind: 'delete', uri }];
    }
  });
}

/** The changes in the form that the client takes. One that knows no `documentChanges` gets them only when files move. */
export function toWorkspaceEdit(session: Session, changes: readonly FileChange[]): WorkspaceEdit {
  const steps = documentChanges(session, changes);
  const isPlain =
    changes.every(({ kind }) => kind === 'edit') &&
    new Set(changes.map(({ path }) => path)).size === changes.length;
  if (session.capabilities.workspace?.workspaceEdit?.documentChanges || !isPlain)
    return { documentChanges: steps };
  const entries = steps.flatMap((step) => ('edits' in step ? [[step.textDocument.uri, step.edits]] : []));
  return { changes: Object.fromEntries(entries) };
}

/** A place that may lie in a file which the changes are about to create. */
export function locationAfter(
  { documents }: Session,
  changes: readonly FileChange[],
  place: Place,
): Location {
  const created = changes.find(({ path }) => path === place.path);
  return created?.kind === 'create'
    ? { uri: documents.uriOf(place.path), range: rangeIn(documentOf(created.text), place) }
    : documents.location(place);
}

/** An editor that skipped the creation of a file would lose what the other steps remove. Scripts declare nothing. */
export function clientCanApply({ capabilities }: Session, { documentChanges = [] }: WorkspaceEdit): boolean {
  const declared = capabilities.workspace?.workspaceEdit;
  return (
    !declared ||
    documentChanges.every((step) => 'edits' in step || declared.resourceOperations?.includes(step.kind))
  );
}
