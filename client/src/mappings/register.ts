import { Disposable } from 'vscode';
import { Location, WorkspaceEdit } from 'vscode-languageclient/node';
import { registerCommands } from '../commands';
import { reveal } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { convertMapping } from './convert';
import { createMappingFile, goToCounterpart } from './counterpart';
import { SavedConversions } from './keep-saved';
import { renameInMappings } from './rename';

export function registerMappingCommands(server: LanguageServer): Disposable {
  const conversions = new SavedConversions();
  return Disposable.from(
    conversions,
    registerCommands({
      goToCounterpart: () => goToCounterpart(server, conversions),
      createMappingFile: () => createMappingFile(server, conversions),
      convertMapping: () => convertMapping(server, conversions),
      renameInMappings: () => renameInMappings(server),
      // The server's code actions run it after their edit.
      finishMappingEdit: async (edit, cursor) => {
        if (WorkspaceEdit.is(edit)) await conversions.add(edit);
        if (Location.is(cursor)) await reveal(cursor);
      },
    }),
  );
}
