import { Uri, window, workspace } from 'vscode';
import type { Counterpart } from '../../../server/src/protocol';
import { cursor, reveal } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { applyEdit } from './apply-edit';
import type { SavedConversions } from './keep-saved';

async function counterpartsAtCursor(server: LanguageServer): Promise<readonly Counterpart[]> {
  const counterparts = await server.request('jmsLens/counterparts', cursor());
  if (counterparts.length > 0) return counterparts;
  throw new Error(
    'There is no mapping file, and none can be created. The file needs a class whose namespace a metadata directory covers; ' +
      '"JMS Lens: Show Project Setup" lists the directories. For a class with attributes or annotations, "JMS Lens: Convert Mapping" says what is in the way.',
  );
}

async function open(
  server: LanguageServer,
  conversions: SavedConversions,
  chosen?: Counterpart,
): Promise<void> {
  if (!chosen) return;
  if (chosen.create) await conversions.add(await applyEdit(server, { edit: chosen.create }));
  await reveal(chosen.location);
}

/** Jumps between a class and its mapping file, which is created only after the user has picked it. */
export async function goToCounterpart(server: LanguageServer, conversions: SavedConversions): Promise<void> {
  const counterparts = await counterpartsAtCursor(server);
  const [first, second] = counterparts;
  const isClear = !second && !first?.create;
  await open(server, conversions, isClear ? first : await pick(counterparts, 'Go to Mapping File or Class'));
}

export async function createMappingFile(
  server: LanguageServer,
  conversions: SavedConversions,
): Promise<void> {
  const counterparts = await counterpartsAtCursor(server);
  const [first] = counterparts;
  if (first?.create) return open(server, conversions, await pick(counterparts, 'Create Mapping File'));
  void window.showInformationMessage('This class has a mapping file already.');
  if (!first?.location.uri.endsWith('.php')) await open(server, conversions, first);
}

async function pick(counterparts: readonly Counterpart[], title: string): Promise<Counterpart | undefined> {
  const items = counterparts.map((counterpart) => {
    const path = workspace.asRelativePath(Uri.parse(counterpart.location.uri));
    return {
      label: `$(${counterpart.create ? 'new-file' : 'go-to-file'}) ${counterpart.title}`,
      detail: counterpart.title.includes(path) ? undefined : path,
      counterpart,
    };
  });
  return (await window.showQuickPick(items, { title }))?.counterpart;
}
