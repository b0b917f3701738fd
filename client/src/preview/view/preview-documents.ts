import { Disposable, EventEmitter, languages, MarkdownString, type TextDocument, workspace } from 'vscode';
import { previewScheme } from '../preview';
import type { Previews } from '../previews';
import { lensesOf } from './lenses';
import { PreviewFiles } from './preview-files';

/** Shows pages as documents with their language and controls. */
export function providePreviewDocuments(previews: Previews): Disposable {
  const files = new PreviewFiles(previews);
  const lensesChanged = new EventEmitter<void>();
  const applyLanguage = (document: TextDocument): void => {
    const language = previews.at(document.uri)?.page?.language;
    if (language && language !== document.languageId)
      void languages.setTextDocumentLanguage(document, language);
  };
  return Disposable.from(
    lensesChanged,
    workspace.registerFileSystemProvider(previewScheme, files, {
      isCaseSensitive: true,
      isReadonly: new MarkdownString('A preview follows its class. To change the values, edit the sample.'),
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
    previews.onDidChangePage((preview) => {
      files.touch(preview);
      lensesChanged.fire();
      workspace.textDocuments
        .filter((document) => document.uri.scheme === previewScheme)
        .forEach(applyLanguage);
    }),
  );
}
