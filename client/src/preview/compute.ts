import { ResponseError } from 'vscode-languageclient/node';
import type { ExchangeParams, InvalidRequestData } from '../../../server/src/protocol';
import { withDefaults } from '../../../server/src/with-defaults';
import { inputsOf, messageOf } from '../../../shared/src/index';
import type { LanguageServer } from '../server/language-server';
import { readInputs } from './input-texts';
import type { Preview } from './preview';
import type { Page } from '../../../server/src/pages/page';
import { exchangePage, failurePage, resultPage } from '../../../server/src/pages/result-page';

/** The request that gives PHP's exact bytes. */
export async function requestOf(server: LanguageServer, preview: Preview): Promise<ExchangeParams> {
  const { root, options, token } = preview;
  const { direction = 'serialize', endpoint, maybeGroups } = options;
  preview.defaults = await server.request('jmsLens/contextDefaults', {
    uri: root,
    direction,
    endpoint,
    maybeGroups,
  });
  const viewer = token === undefined ? options.viewer : { jwt: token };
  return {
    uri: root,
    ...withDefaults(options, preview.defaults),
    ...(await readInputs(server, preview)),
    viewer,
  };
}

/** Never throws: a request that fails gives a page that says why. */
export async function computePage(server: LanguageServer, preview: Preview): Promise<Page> {
  const { options, role, kind } = preview;
  let { subject } = preview;
  // Only a command runs the project's code.
  if (role === 'php') return failurePage(subject, 'The output of PHP is not kept when the window closes.');
  try {
    const request = { ...(await requestOf(server, preview)), pretty: true };
    subject = { ...preview.subject, options };
    if (kind === 'schema') return resultPage(subject, await server.request('jmsLens/schema', request));
    if (kind === 'exchange')
      return exchangePage(subject, await server.request('jmsLens/previewExchange', request));
    return resultPage(
      subject,
      await server.request('jmsLens/preview', { ...request, explain: role === 'main' }),
    );
  } catch (error) {
    const data: InvalidRequestData | undefined = error instanceof ResponseError ? error.data : undefined;
    const sample = inputsOf(options).find(({ field }) => field !== 'payload');
    const uri = sample && preview.documents.get(sample.suffix)?.toString();
    return failurePage(subject, messageOf(error), data?.sampleRange && { uri, range: data.sampleRange });
  }
}
