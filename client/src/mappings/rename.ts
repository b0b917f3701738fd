import { window } from 'vscode';
import type { RenamedSymbol } from '../../../server/src/protocol';
import { cursor } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { shortName } from '../text';
import { applyEdit } from './apply-edit';

type Rename = RenamedSymbol & { readonly newName: string };

/** Updates what PHP tools miss. Renaming the PHP symbol itself, and F2, stay with the PHP extension. */
export async function renameInMappings(server: LanguageServer): Promise<void> {
  const place = cursor();
  const symbol = await server.request('jmsLens/symbolAt', place);
  if (!symbol) throw new Error('Put the cursor on a class, constant or property, in PHP or in a mapping.');
  const rename = await askForRename(symbol);
  if (!rename) return;
  await applyEdit(server, await server.request('jmsLens/renameInMappings', { uri: place.uri, ...rename }));
}

async function askForRename(symbol: RenamedSymbol): Promise<Rename | undefined> {
  const title = `Update Mappings for the ${symbol.kind} ${shortName(symbol.name)}`;
  const side = await window.showQuickPick(
    [
      { label: 'This is its new name', description: 'enter the old one next', asked: 'old' },
      { label: 'This is its old name', description: 'enter the new one next', asked: 'new' },
    ],
    { title },
  );
  if (!side) return undefined;
  const entered = await window.showInputBox({
    title,
    prompt: `The ${side.asked} name${symbol.kind === 'class' ? ', with its namespace' : ''}`,
    value: symbol.name,
    valueSelection: [symbol.name.lastIndexOf('\\') + 1, symbol.name.length],
    validateInput: (name) => (bare(name) ? undefined : 'Enter a name.'),
  });
  if (entered === undefined || bare(entered) === symbol.name) return undefined;
  const name = bare(entered);
  if (side.asked === 'new') return { ...symbol, newName: name };
  const className = symbol.kind === 'class' ? name : symbol.className;
  return { kind: symbol.kind, className, name, newName: symbol.name };
}

function bare(name: string): string {
  return name.trim().replace(/^[\\$]/, '');
}
