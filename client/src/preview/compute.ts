import { ResponseError } from 'vscode-languageclient/node';
import type { ExchangeParams, InvalidRequestData } from '../../../server/src/protocol';
import { messageOf } from '../../../shared/src/index';
import type { LanguageServer } from '../server/language-server';
import { readInputs } from './input-texts';
import type { Preview } from './preview';
import { exchangePage } from './view/exchange-page';
import type { Page } from './view/page';
import { failurePage, halfTypedPage, resultPage } from './view/result-page';

/** The request that gives PHP's exact bytes. */
export async function requestOf(server: LanguageServer, preview: Preview): Promise<ExchangeParams> {
  const { root, options, token } = preview;
  const viewer = token === undefined ? options.viewer : { jwt: token };
  return { uri: root, ...options, ...(await readInputs(server, preview)), viewer };
}

/** Never throws: a request that fails gives a page that says why. */
export async function computePage(server: LanguageServer, preview: Preview): Promise<Page> {
  const { root, options, role, kind } = preview;
  const subject = { options };
  try {
    const direction = options.direction ?? 'serialize';
    preview.defaults = await server.request('jmsLens/contextDefaults', { uri: root, direction });
    const request = { ...(await requestOf(server, preview)), pretty: true };
    if (kind === 'exchange')
      return exchangePage(subject, await server.request('jmsLens/previewExchange', request));
    return resultPage(
      subject,
      await server.request('jmsLens/preview', { ...request, explain: role === 'main' }),
    );
  } catch (error) {
    const data: InvalidRequestData | undefined = error instanceof ResponseError ? error.data : undefined;
    const failure = failurePage(subject, messageOf(error));
    return data?.sampleRange
      ? halfTypedPage(preview.page ?? failure, messageOf(error), data.sampleRange)
      : failure;
  }
}
