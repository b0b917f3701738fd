import { STATUS_CODES } from 'node:http';
import type { ExchangeResponse } from '../../../../server/src/protocol';
import type { Page, Subject } from './page';
import { PageWriter } from './page-writer';

export function httpMessage({ status, headers, body }: ExchangeResponse): string {
  const statusLine = `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`.trimEnd();
  const headerLines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return [statusLine, ...headerLines, '', body].join('\n');
}

export function exchangePage(subject: Subject, response: ExchangeResponse): Page {
  const page = new PageWriter('jms-lens-http', 'The answer by REST convention: no controller is run.');
  page.output(httpMessage(response));
  page.notes(subject, response.notes);
  return page.finish();
}
