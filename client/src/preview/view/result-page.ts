import type { Range } from 'vscode-languageclient';
import { EXCHANGE_NOTE } from '../../../../server/src/http-message';
import type { PreviewResponse } from '../../../../server/src/protocol';
import { shortName } from '../../text';
import { kindOf } from '../kind';
import type { Page, PageLanguage, Subject } from './page';
import { PageWriter } from './page-writer';

export function resultPage(subject: Subject, { output, error, notes, keys, absent }: PreviewResponse): Page {
  const page = startPage(subject);
  if (error) {
    page.comment({ message: `Throws ${error.exception}` }, 'error');
    page.comment(error, 'error');
    page.payloadFault(error.payloadRange, 'error', `${shortName(error.exception)}: ${error.message}`);
  } else {
    page.output(output ?? '', keys);
  }
  page.notes(notes);
  page.section(
    'Absent from the output',
    (absent ?? []).map(({ path, message, location }) => ({ message: `${path}: ${message}`, location })),
  );
  return page.finish();
}

/** The request could not be answered, so there is nothing that PHP would print or throw. */
export function failurePage(subject: Subject, reason: string): Page {
  const page = startPage(subject);
  page.comment({ message: `No preview. ${reason}` }, 'warning');
  return page.finish();
}

/** While a sample is being typed it is mostly malformed: the last output stays, marked as out of date. */
export function halfTypedPage(last: Page, message: string, range: Range): Page {
  return { ...last, outdated: message, faults: [{ input: 'sample', range, tone: 'error', message }] };
}

export function startPage(subject: Subject): PageWriter {
  const { options, engine } = subject;
  const heading = [`${options.type}, ${engine ? `run by ${engine}` : 'computed without PHP'}`];
  if (kindOf(options) === 'exchange') heading.push(EXCHANGE_NOTE);
  return new PageWriter(languageOf(subject), heading);
}

function languageOf({ options }: Subject): PageLanguage {
  const kind = kindOf(options);
  if (kind === 'exchange') return 'jms-lens-http';
  // A deserialized object is shown in the sample notation, whatever the payload's format.
  if (kind === 'deserialization' || !options.format || options.format === 'json') return 'jsonc';
  return options.format === 'yaml' ? 'yaml' : 'xml';
}
