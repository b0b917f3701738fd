import { Uri, window, workspace } from 'vscode';
import type { Counterpart } from '../../../server/src/protocol';
import { cursor, reveal } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { applyEdit } from './apply-edit';

/** Jumps between a class and its mapping file, which is created only after the user has picked it. */
export async function goToCounterpart(server: LanguageServer): Promise<void> {
  const counterparts = await server.request('jmsLens/counterparts', cursor());
  const [first] = counterparts;
  if (!first) {
    throw new Error(
      'Nothing to go to: this file has no class, or no metadata directory covers its namespace. ' +
        '"JMS Lens: Show Project Setup" lists the directories.',
    );
  }
  const chosen = counterparts.length === 1 && !first.create ? first : await pick(counterparts);
  if (!chosen) return;
  if (chosen.create) await applyEdit(server, { edit: chosen.create });
  await reveal(chosen.location);
}

async function pick(counterparts: readonly Counterpart[]): Promise<Counterpart | undefined> {
  const items = counterparts.map((counterpart) => {
    const path = workspace.asRelativePath(Uri.parse(counterpart.location.uri));
    return {
      label: `$(${counterpart.create ? 'new-file' : 'go-to-file'}) ${counterpart.title}`,
      detail: counterpart.title.includes(path) ? undefined : path,
      counterpart,
    };
  });
  return (await window.showQuickPick(items, { title: 'Go to Mapping File or Class' }))?.counterpart;
}
