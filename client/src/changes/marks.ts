import { Disposable, EventEmitter, InlayHint, languages, Position, workspace } from 'vscode';
import { documentSelector } from '../server/documents';
import type { LanguageServer } from '../server/language-server';
import type { ChosenBase } from './base';

const SETTING = 'jmsLens.inlayHints.apiChanges';

/** A few words at the end of a line that changes what clients get. They are hints, and never problems. */
export function showMarks(server: LanguageServer, base: ChosenBase): Disposable {
  const changed = new EventEmitter<void>();
  return Disposable.from(
    changed,
    base.onDidChange(() => changed.fire()),
    server.onDidChangeStatus(({ state }) => state === 'ready' && changed.fire()),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTING) && changed.fire()),
    languages.registerInlayHintsProvider(documentSelector, {
      onDidChangeInlayHints: changed.event,
      async provideInlayHints(document, range) {
        const isOn = workspace.getConfiguration(undefined, document).get(SETTING);
        if (!isOn || !workspace.isTrusted || !server.wanted) return [];
        const marks = await server.request('jmsLens/changeMarks', {
          uri: document.uri.toString(),
          ...base.params(),
        });
        return marks
          .map(({ position, label, message }) => {
            const hint = new InlayHint(new Position(position.line, position.character), label);
            return Object.assign(hint, {
              tooltip: `${message}\nCompared with ${base.name}.`,
              paddingLeft: true,
            });
          })
          .filter(({ position }) => position.line >= range.start.line && position.line <= range.end.line);
      },
    }),
  );
}
