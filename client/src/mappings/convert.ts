import { Uri, window } from 'vscode';
import { CreateFile } from 'vscode-languageclient/node';
import type { Requests } from '../../../server/src/protocol';
import { cursor } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { applyEdit } from './apply-edit';

const targets: { label: string; description: string; to: Requests['jmsLens/convertMapping'][0]['to'] }[] = [
  { label: 'Attributes', description: "#[Type('int')]", to: 'attribute' },
  { label: 'Annotations', description: '@Type("int")', to: 'annotation' },
  { label: 'YAML', description: 'a mapping file', to: 'yaml' },
  { label: 'XML', description: 'a mapping file', to: 'xml' },
];

export async function convertMapping(server: LanguageServer): Promise<void> {
  const place = cursor();
  const target = await window.showQuickPick(targets, { title: 'Convert Mapping To' });
  if (!target) return;
  const answer = await server.request('jmsLens/convertMapping', { ...place, to: target.to });
  await applyEdit(server, answer);
  const created = answer.edit?.documentChanges?.find(CreateFile.is);
  if (created) await window.showTextDocument(Uri.parse(created.uri));
}
