import { Disposable, EventEmitter, languages, type TextDocument, type Uri, workspace } from 'vscode';
import { previewScheme } from '../preview';
import type { Previews } from '../previews';
import { lensesOf } from './lenses';

/** Shows pages as read-only documents. VS Code applies a new text as a minimal edit, which keeps the scroll position. */
export function providePreviewDocuments(previews: Previews): Disposable {
  const textChanged = new EventEmitter<Uri>();
  const lensesChanged = new EventEmitter<void>();
  const applyLanguage = (document: TextDocument): void => {
    const language = previews.at(document.uri)?.page?.language;
    if (language && language !== document.languageId)
      void languages.setTextDocumentLanguage(document, language);
  };
  return Disposable.from(
    textChanged,
    lensesChanged,
    workspace.registerTextDocumentContentProvider(previewScheme, {
      onDidChange: textChanged.event,
      provideTextDocumentContent: (uri) =>
        previews.at(uri)?.page?.text ?? 'This preview has ended. Open it again from its class.\n',
    }),
    languages.registerCodeLensProvider(
      { scheme: previewScheme },
      {
        onDidChangeCodeLenses: lensesChanged.event,
        provideCodeLenses: ({ uri }) => {
          const preview = previews.at(uri);
          return preview ? lensesOf(preview) : [];
        },
      },
    ),
    workspace.onDidOpenTextDocument(applyLanguage),
    previews.onDidChangePage(({ uri }) => {
      textChanged.fire(uri);
      lensesChanged.fire();
      workspace.textDocuments
        .filter((document) => document.uri.scheme === previewScheme)
        .forEach(applyLanguage);
    }),
  );
}
