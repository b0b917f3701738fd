import { env, window } from 'vscode';
import { httpMessage } from '../../../../server/src/http-message';
import { requestOf } from '../compute';
import type { Preview } from '../preview';
import type { Previews } from '../previews';

const methods = {
  serialization: 'jmsLens/preview',
  deserialization: 'jmsLens/preview',
  exchange: 'jmsLens/previewExchange',
  schema: 'jmsLens/schema',
} as const;

/** Copies the bytes that PHP returns, without the preview's indentation and comments. */
export async function copyOutput({ server }: Previews, preview: Preview): Promise<void> {
  const request = await requestOf(server, preview);
  const response = await server.request(methods[preview.kind], request);
  const output = 'status' in response ? httpMessage(response) : response.output;
  if (output === undefined) throw new Error('There is no output to copy, because the serializer throws.');
  await env.clipboard.writeText(output);
  if (preview.kind !== 'schema' && response.notes.some(({ kind }) => kind === 'not-evaluated')) {
    void window.showWarningMessage('The copied output has placeholders for values that were not evaluated.');
  } else {
    window.setStatusBarMessage('Copied the output.', 3000);
  }
}
