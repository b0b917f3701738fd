import { STATUS_CODES } from 'node:http';
import type { ExchangeResponse } from '../../../../server/src/protocol';
import type { Page, Subject } from './page';
import { startPage } from './result-page';

export function httpMessage({ status, headers, body }: ExchangeResponse): string {
  const statusLine = `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`.trimEnd();
  const headerLines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return [statusLine, ...headerLines, '', body].join('\n');
}

export function exchangePage(subject: Subject, response: ExchangeResponse): Page {
  const page = startPage(subject);
  page.output(httpMessage(response));
  page.notes(response.notes);
  return page.finish();
}
