import { Disposable, type TextDocument, window } from 'vscode';
import { setContext } from '../commands';
import { isSourceDocument } from '../server/documents';
import type { LanguageServer } from '../server/language-server';
import { coalesced } from '../../../server/src/coalesced';
import { previewScheme } from './preview';

/** Tells the menus which visible files have a class to preview, and whether a preview is visible. */
export function trackPreviewable(server: LanguageServer): Disposable {
  const hasClass = async ({ uri }: TextDocument): Promise<boolean> => {
    const answer = await server.request('jmsLens/classesAt', { uri: uri.toString() }).catch(() => undefined);
    return answer !== undefined && answer.classes.length > 0;
  };
  let ready = false;
  const update = coalesced(async () => {
    const documents = window.visibleTextEditors.map(({ document }) => document);
    setContext(
      'previewVisible',
      documents.some(({ uri }) => uri.scheme === previewScheme),
    );
    const paths: string[] = [];
    for (const document of documents.filter(isSourceDocument)) {
      // In a remote window, `resourcePath` is the URI's path, which differs on Windows.
      if (ready && (await hasClass(document))) paths.push(document.uri.fsPath, document.uri.path);
    }
    setContext('previewable', paths);
  });
  return Disposable.from(
    server.onDidChangeStatus((status) => (ready = 'projects' in status && status.projects > 0)),
    server.onDidChangeFiles(update),
    window.onDidChangeVisibleTextEditors(() => (server.wanted ? update() : undefined)),
  );
}
