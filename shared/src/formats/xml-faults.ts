import { SaxesParser } from 'saxes';
import type { SyntaxFault } from '../text/span';

/** The parser is fed in pieces so that it can be stopped: it is slow once it has met an error. */
const CHUNK_LENGTH = 4096;

const BARE_AMPERSAND = 'In XML, "&" must be written "&amp;".';
const BARE_BRACKET = 'In XML, "<" must be written "&lt;" unless it starts a tag.';

const AMPERSAND_OR_RAW_TEXT =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?![^\s&;<>"']+;)/g;

function bareAmpersandBefore(text: string, end: number): number | undefined {
  for (const match of text.matchAll(AMPERSAND_OR_RAW_TEXT)) {
    if (match.index >= end) break;
    if (match[0] === '&') return match.index;
  }
  return undefined;
}

/** The parser has just read the character, and says only in which kind of name it stands. */
function disallowedCharacter(text: string, end: number, place: string | undefined): SyntaxFault {
  const fault = (start: number, message: string): SyntaxFault => ({ span: { start, end }, message });
  if (place === 'entity name') return fault(text.lastIndexOf('&', end), BARE_AMPERSAND);
  const character = [...text.slice(Math.max(0, end - 2), end)].at(-1) ?? '';
  const start = end - character.length;
  if (character === '<' && !place) return fault(start, BARE_BRACKET);
  if (text[start - 1] === '<' && /[\s=]/.test(character)) return fault(start - 1, BARE_BRACKET);
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const name = /[\p{C}\p{Z}]/u.test(character) ? `U+${code}` : character === '"' ? `'"'` : `"${character}"`;
  return fault(start, `XML does not allow the character ${name}${place ? ` in this ${place}` : ''}.`);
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
      faults.push({ span, message: BARE_AMPERSAND });
      return;
    }
    const disallowed = /^disallowed character(?: in ([^.]+))?/.exec(message);
    if (disallowed) {
      faults.push(disallowedCharacter(text, parser.position, disallowed[1]));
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
