import { type Uri, workspace } from 'vscode';
import { inputsOf, type Input, type InputTexts } from '../../../shared/src/index';
import { exists } from '../files';
import type { LanguageServer } from '../server/language-server';
import type { Preview } from './preview';

/** The document of an input. One that no longer exists is forgotten, and the controls then say "generated". */
export async function documentOf(preview: Preview, input: Input): Promise<Uri | undefined> {
  const uri = preview.documents.get(input.suffix);
  if (!uri || (await exists(uri))) return uri;
  // Saving deletes the draft and puts a file in its place, perhaps while the question above was out.
  if (preview.documents.get(input.suffix) !== uri) return documentOf(preview, input);
  preview.documents.delete(input.suffix);
  return undefined;
}

/** The texts as they are in the editor, saved or not. The server generates a missing sample itself. */
export async function readInputs(server: LanguageServer, preview: Preview): Promise<InputTexts> {
  const texts: InputTexts = {};
  for (const input of preview.kind === 'schema' ? [] : inputsOf(preview.options)) {
    const uri = await documentOf(preview, input);
    if (uri) texts[input.field] = (await workspace.openTextDocument(uri)).getText();
    else if (input.field === 'payload') texts.payload = await generateInput(server, preview, input);
  }
  return texts;
}

/** A text to start from. A payload is the generated sample, serialized. */
export async function generateInput(server: LanguageServer, preview: Preview, input: Input): Promise<string> {
  const { type, endpoint, format, groups, version } = preview.options;
  const uri = preview.root;
  if (input.field !== 'payload')
    return (await server.request('jmsLens/generateSample', { uri, type, endpoint })).sample;
  const xml = format === 'xml' || format === 'hal-xml';
  const request = { uri, type, endpoint, groups, version, pretty: true };
  const { output } = await server.request('jmsLens/preview', { ...request, format: xml ? 'xml' : 'json' });
  return output ?? (xml ? '<result/>' : '{}');
}
