import { SaxesParser } from 'saxes';
import type { SyntaxFault } from '../text/span';

/** The parser is fed in pieces so that it can be stopped: it is slow once it has met an error. */
const CHUNK_LENGTH = 4096;

const AMPERSAND_OR_RAW_TEXT =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?![^\s&;<>"']+;)/g;

function bareAmpersandBefore(text: string, end: number): number | undefined {
  for (const match of text.matchAll(AMPERSAND_OR_RAW_TEXT)) {
    if (match.index >= end) break;
    if (match[0] === '&') return match.index;
  }
  return undefined;
}

/** The first thing that keeps `text` from being well-formed. Later ones mostly follow from it. */
export function wellFormednessFaults(text: string): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  // Without namespaces, because libxml loads a file with an undeclared prefix.
  const parser = new SaxesParser({ position: false });
  parser.on('doctype', (doctype) => {
    for (const [, name = ''] of doctype.matchAll(/<!ENTITY\s+([^\s%]+)/g)) parser.ENTITIES[name] = '';
  });
  parser.on('error', ({ message }) => {
    if (faults.length > 0) return;
    const end = text.slice(0, parser.position).trimEnd().length;
    // The parser takes all up to the next semicolon for the entity's name, and complains only there.
    const ampersand = bareAmpersandBefore(text, end);
    if (ampersand !== undefined) {
      const span = { start: ampersand, end: ampersand + 1 };
      faults.push({ span, message: 'In XML, "&" must be written "&amp;".' });
      return;
    }
    const word = /<?\/?[\w:.&;-]*[^]$/.exec(text.slice(Math.max(0, end - 80), end))?.[0].trimStart() ?? '';
    faults.push({
      span: { start: end - word.length, end },
      message: message.charAt(0).toUpperCase() + message.slice(1).replace(/\.?$/, '.'),
    });
  });
  for (let start = 0; start < text.length && faults.length === 0; start += CHUNK_LENGTH) {
    parser.write(text.slice(start, start + CHUNK_LENGTH));
  }
  parser.close();
  return faults;
}
