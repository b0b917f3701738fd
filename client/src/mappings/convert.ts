import { Uri, window } from 'vscode';
import { TextDocumentEdit } from 'vscode-languageclient/node';
import type { Requests } from '../../../server/src/protocol';
import { cursor } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { applyEdit } from './apply-edit';
import type { SavedConversions } from './keep-saved';

const targets: { label: string; description: string; to: Requests['jmsLens/convertMapping'][0]['to'] }[] = [
  { label: 'Attributes', description: "#[Type('int')]", to: 'attribute' },
  { label: 'Annotations', description: '@Type("int")', to: 'annotation' },
  { label: 'YAML', description: 'a mapping file', to: 'yaml' },
  { label: 'XML', description: 'a mapping file', to: 'xml' },
];

export async function convertMapping(server: LanguageServer, conversions: SavedConversions): Promise<void> {
  const place = cursor();
  const target = await window.showQuickPick(targets, { title: 'Convert Mapping To' });
  if (!target) return;
  const answer = await server.request('jmsLens/convertMapping', { ...place, to: target.to });
  const edit = await applyEdit(server, answer);
  await conversions.add(edit);
  // The mapping's new home: the file that was created, or else the class.
  const written = edit.documentChanges?.find(TextDocumentEdit.is);
  if (written) await window.showTextDocument(Uri.parse(written.textDocument.uri));
}
