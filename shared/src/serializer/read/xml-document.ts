import { toBinary } from '../../runtime/bytes';
import type { Span } from '../../text/span';
import { jmsError } from '../exceptions';
import type { Environment } from '../run';
import { lastLibxmlError, lineAndColumn } from '../xml/libxml-error';
import { parsePayload, type PayloadElement } from '../xml/payload';

/** The document type declaration, if the text has anything like one. */
function doctypeSpan(payload: string): Span | undefined {
  const start = payload.search(/<!doctype/i);
  if (start < 0) return undefined;
  let open = 0;
  for (const { 0: bracket, index } of payload.slice(start).matchAll(/[<>]/g)) {
    open += bracket === '<' ? 1 : -1;
    if (open === 0) return { start, end: start + index + 1 };
  }
  return { start, end: payload.length };
}

/** In the form that the allow list is compared with. */
function normalizeDoctype(doctype: string): string {
  return doctype
    .replace(/[\r\n]/g, '')
    .replace(/[ \t\v\f]{2,}/g, ' ')
    .replaceAll('[ <!', '[<!')
    .replaceAll('> ]>', '>]>');
}

/** PHP gets the payload as UTF-8 bytes, and libxml believes a declaration that says Latin-1. */
function asDeclared(payload: string): string {
  return /^<\?xml[^>]*encoding=["'](?:iso-8859-1|latin1)["']/i.test(payload) ? toBinary(payload) : payload;
}

/** The payload's root element. `blame` learns the place of a fault before its exception is thrown. */
export function openXml(env: Environment, payload: string, blame: (span: Span) => void): PayloadElement {
  const span = doctypeSpan(payload);
  const doctype = span && normalizeDoctype(payload.slice(span.start, span.end));
  if (span && doctype && !env.settings.xmlDoctypeAllowList.includes(doctype)) {
    blame(span);
    throw jmsError(
      'InvalidArgumentException',
      `The document type "${doctype}" is not allowed. If it is safe, you may add it to the allowlist configuration.`,
    );
  }
  const { root, fault } = parsePayload(asDeclared(payload));
  if (root) return root;

  const start = Math.max(0, fault.offset - 1);
  blame({ start, end: Math.min(start + 1, payload.length) });
  const text = payload || ' ';
  const libxmlError = lastLibxmlError(text);
  if (!libxmlError) env.notes.add({ kind: 'info', message: 'libxml words this error differently.' });
  const { message, offset } = libxmlError ?? fault;
  const { line, column } = lineAndColumn(text, offset);
  throw jmsError('XmlErrorException', `[FATAL] ${message}\n in  (line: ${line}, column: ${column})`);
}
