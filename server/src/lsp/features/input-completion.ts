import { Position } from 'vscode-languageserver';
import { completeInput, InvalidRequest } from '../../../../shared/src/index';
import { documentOf, rangeIn } from '../documents';
import type { Session } from '../session';
import { toItem } from './completion';

/** Payloads and samples are no documents of the server's, so their text comes with the request. */
export function answerInputCompletion(session: Session): void {
  session.onCustomRequest('jmsLens/completeInput', ({ uri, field, text, position, ...request }) => {
    if (
      typeof text !== 'string' ||
      !Position.is(position) ||
      !['payload', 'sample', 'target'].includes(field)
    )
      throw new InvalidRequest(
        '"field" must be payload, sample or target, with its "text" and a "position" in it.',
      );
    const document = documentOf(text);
    const cursor = { field, text, offset: document.offsetAt(position) };
    const { items, isIncomplete } = completeInput(session.projectOf(uri, request.type), request, cursor);
    return {
      isIncomplete,
      items: items.map((item, rank) => toItem(session, (span) => rangeIn(document, span), item, rank)),
    };
  });
}
