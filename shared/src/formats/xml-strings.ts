import type { MappedString, Quoting } from '../text/mapped-string';
import type { Span } from '../text/span';
import { unescape } from './unescape';

const predefinedEntities = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

const reference = String.raw`&(?:[a-z]+|#\d+|#x[\da-fA-F]+);`;
const attributeEscapes = new RegExp(String.raw`${reference}|\r\n|[\r\n\t]`, 'g');
const textEscapes = new RegExp(String.raw`${reference}|\r\n?`, 'g');

/** Entities that a DTD declares stay as they are written: nothing is fetched or expanded. */
function decodeReference(written: string): string {
  if (!written.startsWith('&#')) return predefinedEntities.get(written) ?? written;
  const code = Number(`0${written.slice(2, -1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : written;
}

export function xmlString(source: string, span: Span, quoting: Quoting): MappedString {
  if (quoting === 'xml-cdata') return unescape(source, span, quoting, /\r\n?/g, () => '\n');
  const [escapes, space] = quoting === 'xml-text' ? [textEscapes, '\n'] : [attributeEscapes, ' '];
  return unescape(source, span, quoting, escapes, (escape) =>
    escape.startsWith('&') ? decodeReference(escape) : space,
  );
}
