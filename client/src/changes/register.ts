import { commands, Disposable, type Memento, workspace } from 'vscode';
import { registerCommands } from '../commands';
import { reveal } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { ChosenBase } from './base';
import { ChangeList, VIEW } from './list';
import { showMarks } from './marks';
import { openOutlines, provideOutlines } from './outlines';
import { Row } from './rows';

function ensureTrust(): void {
  if (!workspace.isTrusted) throw new Error('Showing API changes runs git, which needs a trusted workspace.');
}

export function registerChanges(server: LanguageServer, memory: Memento): Disposable {
  const base = new ChosenBase(server, memory);
  let list: ChangeList | undefined;
  const showChanges = async (): Promise<void> => {
    ensureTrust();
    list ??= new ChangeList(server, base);
    await commands.executeCommand('setContext', 'jmsLens.changesShown', true);
    await commands.executeCommand(`${VIEW}.focus`);
    base.refresh();
    await list.update();
  };
  return Disposable.from(
    base,
    new Disposable(() => list?.dispose()),
    showMarks(server, base),
    provideOutlines(server, base),
    registerCommands({
      showChanges,
      chooseChangesBase: async () => {
        ensureTrust();
        await base.choose();
        await showChanges();
      },
      openChange: (row) => row instanceof Row && row.outlined && openOutlines(base, row.outlined),
      goToChange: (row) => row instanceof Row && row.location && reveal(row.location),
    }),
  );
}
