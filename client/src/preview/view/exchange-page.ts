import { httpMessage } from '../../../../server/src/http-message';
import type { ExchangeResponse } from '../../../../server/src/protocol';
import type { Page, Subject } from './page';
import { startPage } from './result-page';

export function exchangePage(subject: Subject, response: ExchangeResponse): Page {
  const page = startPage(subject);
  page.output(httpMessage(response));
  page.notes(response.notes);
  return page.finish();
}
