import { posix } from 'node:path';
import { Uri, window } from 'vscode';
import { RenameFile, TextDocumentEdit, type WorkspaceEdit } from 'vscode-languageclient/node';
import type { RenamedSymbol, Requests } from '../../../server/src/protocol';
import { withoutLinks } from '../../../shared/src/index';
import { cursor } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { shortName } from '../../../server/src/pages/short-name';
import { applyEdit } from './apply-edit';

type Rename = RenamedSymbol & { readonly newName: string };
type SymbolAt = NonNullable<Requests['jmsLens/symbolAt'][1]>;

const MAX_LISTED = 5;

/** Updates what PHP tools miss. Renaming the PHP symbol itself, and F2, stay with the PHP extension. */
export async function renameInMappings(server: LanguageServer): Promise<void> {
  const place = cursor();
  const symbol = await server.request('jmsLens/symbolAt', place);
  if (!symbol) throw new Error('Put the cursor on a class, constant or property, in PHP or in a mapping.');
  const rename = await askForRename(symbol);
  if (!rename) return;
  const answer = await server.request('jmsLens/renameInMappings', { uri: place.uri, ...rename });
  void report(rename, await applyEdit(server, answer));
}

async function report({ name, newName }: Rename, { documentChanges = [] }: WorkspaceEdit): Promise<void> {
  const moves = documentChanges.filter(RenameFile.is);
  const edited = documentChanges.filter(TextDocumentEdit.is);
  const uris = edited.map(
    ({ textDocument: { uri } }) => moves.find(({ oldUri }) => oldUri === uri)?.newUri ?? uri,
  );
  const nameOf = (uri: string): string => posix.basename(Uri.parse(uri).path);
  const count = edited.flatMap(({ edits }) => edits).length;
  const files = uris.length > MAX_LISTED ? `${uris.length} files` : uris.map(nameOf).join(', ');
  const sentences = [
    ...(count > 0
      ? [`Changed ${name} to ${newName} in ${count === 1 ? '1 place' : `${count} places`}: ${files}.`]
      : []),
    ...moves.map(({ oldUri, newUri }) => `${nameOf(oldUri)} is now ${nameOf(newUri)}.`),
  ];
  if (!(await window.showInformationMessage(withoutLinks(sentences.join(' ')), 'Show'))) return;
  for (const uri of uris.slice(0, MAX_LISTED))
    await window.showTextDocument(Uri.parse(uri), { preview: false });
}

async function askForRename({ formerName, ...symbol }: SymbolAt): Promise<Rename | undefined> {
  const title = `Update Mappings for the ${symbol.kind} ${shortName(symbol.name)}`;
  const side = await window.showQuickPick(
    [
      { label: 'This is its new name', description: 'enter the old one next', asked: 'old' },
      { label: 'This is its old name', description: 'enter the new one next', asked: 'new' },
    ],
    { title },
  );
  if (!side) return undefined;
  const namespace = symbol.name.slice(0, symbol.name.lastIndexOf('\\') + 1);
  const value = side.asked === 'old' ? (formerName ?? namespace) : symbol.name;
  const entered = await window.showInputBox({
    title,
    prompt: `The ${side.asked} name${symbol.kind === 'class' ? ', with its namespace' : ''}`,
    value,
    valueSelection: [value.lastIndexOf('\\') + 1, value.length],
    validateInput: (name) => {
      if (bare(name) === symbol.name) return `Enter the ${side.asked} name, which differs from this one.`;
      return bare(name) && bare(name) !== namespace ? undefined : `Enter the ${side.asked} name.`;
    },
  });
  if (entered === undefined) return undefined;
  const name = bare(entered);
  if (side.asked === 'new') return { ...symbol, newName: name };
  const className = symbol.kind === 'class' ? name : symbol.className;
  return { kind: symbol.kind, className, name, newName: symbol.name };
}

function bare(name: string): string {
  return name.trim().replace(/^[\\$]/, '');
}
