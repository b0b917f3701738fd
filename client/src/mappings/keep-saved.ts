import { type Disposable, type TextDocument, TextDocumentChangeReason, Uri, window, workspace } from 'vscode';
import { CreateFile, DeleteFile, TextDocumentEdit, type WorkspaceEdit } from 'vscode-languageclient/node';

/** A document that a conversion wrote a mapping into, or took one out of. */
interface Converted {
  readonly text: string;
  readonly gainedMapping: boolean;
  hasThatText: boolean;
}

async function save(document: TextDocument): Promise<boolean> {
  const isSaved = (await document.save()) || !document.isDirty;
  if (!isSaved)
    void window.showWarningMessage(
      `Save ${workspace.asRelativePath(document.uri)}: its mapping is not on disk.`,
    );
  return isSaved;
}

/**
 * VS Code creates and deletes files at once, but leaves text unsaved. So the document that holds the mapping is
 * saved after a conversion, and again when that is undone or redone; else the disk would have no mapping.
 */
export class SavedConversions implements Disposable {
  private readonly documents = new Map<string, Converted>();
  private readonly listener = workspace.onDidChangeTextDocument(({ document, reason, contentChanges }) => {
    if (contentChanges.length > 0) this.follow(document, reason);
  });

  /** To be called once the edit is applied. */
  async add({ documentChanges = [] }: WorkspaceEdit): Promise<void> {
    const created = documentChanges.find(CreateFile.is);
    if (!created && !documentChanges.some(DeleteFile.is)) return;
    const uris = documentChanges.filter(TextDocumentEdit.is).map(({ textDocument }) => textDocument.uri);
    const documents = await Promise.all(
      uris.map(async (uri) => {
        const document = await workspace.openTextDocument(Uri.parse(uri));
        const gainedMapping = !created || created.uri === uri;
        this.documents.set(document.uri.toString(), {
          text: document.getText(),
          gainedMapping,
          hasThatText: true,
        });
        return document;
      }),
    );
    // The new file comes first. A quick undo has emptied it, and saving that would bring it back.
    for (const document of documents) if (document.getText() !== '' && !(await save(document))) return;
  }

  dispose(): void {
    this.listener.dispose();
  }

  private follow(document: TextDocument, reason: TextDocumentChangeReason | undefined): void {
    const converted = this.documents.get(document.uri.toString());
    if (!converted) return;
    const { hasThatText: hadIt, gainedMapping, text } = converted;
    const hasIt = (converted.hasThatText = document.getText() === text);
    const regainsMapping = gainedMapping
      ? reason === TextDocumentChangeReason.Redo && hasIt
      : reason === TextDocumentChangeReason.Undo && hadIt;
    if (regainsMapping) void save(document);
  }
}
