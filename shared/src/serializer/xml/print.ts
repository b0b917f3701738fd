import type { OutputSettings } from '../../setup/settings';
import type { OutputKey } from '../preview-types';
import { DomElement, qualifiedName, type DomAttribute, type DomDocument, type DomText } from './dom';

/** libxml stops indenting here. */
const DEEPEST_INDENT = 30;

const ENTITIES = new Map([
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['&', '&amp;'],
  ['"', '&quot;'],
]);

function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES.get(character) ?? characterReference(character));
}

/** libxml's strings end at a NUL. */
function untilNul(text: string): string {
  return text.split('\0', 1).join('');
}

function printText({ text, kind }: DomText): string {
  if (kind === 'comment') return `<!--${untilNul(text)}-->`;
  if (kind === 'cdata') return `<![CDATA[${untilNul(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  return escape(untilNul(text), /[<>&\r]/g);
}

/** The characters that an encoding lacks, for the encodings whose repertoire is known here. */
function unencodable(encoding: string): RegExp | undefined {
  if (/^(iso-?8859-1|latin1)$/i.test(encoding)) return /[^\0-\xFF]/gu;
  return /^(us-)?ascii$/i.test(encoding) ? /[^\0-\x7F]/gu : undefined;
}

/** An element on its own, not indented. */
export function printElement(root: DomElement): string {
  const settings = { xmlVersion: '1.0', xmlEncoding: 'UTF-8', xmlFormatOutput: false };
  const { output } = printDocument({ root, origins: new Map() }, settings);
  return output.slice(output.indexOf('\n') + 1, -1);
}

/** The text of `DOMDocument::saveXML()`, and where the names of properties stand in it. */
export function printDocument(
  document: DomDocument,
  settings: Pick<OutputSettings, 'xmlVersion' | 'xmlEncoding' | 'xmlFormatOutput'>,
): { output: string; keys: OutputKey[] } {
  const keys: OutputKey[] = [];
  const foreign = unencodable(settings.xmlEncoding);
  let output = `<?xml version="${settings.xmlVersion}" encoding="${settings.xmlEncoding}"?>\n`;

  const write = (text: string): void => {
    output += foreign ? text.replace(foreign, characterReference) : text;
  };
  const writeName = (node: DomElement | DomAttribute): void => {
    const start = output.length;
    write(qualifiedName(node));
    const location = document.origins.get(node);
    if (location) keys.push({ span: { start, end: output.length }, location });
  };
  const writeStartTag = (element: DomElement): void => {
    write('<');
    writeName(element);
    for (const { prefix, uri } of element.declarations) {
      write(` xmlns${prefix === undefined ? '' : `:${prefix}`}="${uri}"`);
    }
    for (const attribute of element.attributes) {
      write(' ');
      writeName(attribute);
      write(`="${escape(untilNul(attribute.value), /[<>&"\n\r\t]/g)}"`);
    }
  };
  const breakLine = (level: number): void => write(`\n${'  '.repeat(Math.min(level, DEEPEST_INDENT))}`);
  const writeElement = (element: DomElement, level: number, mayIndent: boolean): void => {
    writeStartTag(element);
    if (element.children.length === 0) return write('/>');
    // Text among the children turns indenting off for everything below.
    const indent =
      mayIndent && element.children.every((child) => child instanceof DomElement || child.kind === 'comment');
    write('>');
    for (const child of element.children) {
      if (indent) breakLine(level + 1);
      if (child instanceof DomElement) writeElement(child, level + 1, indent);
      else write(printText(child));
    }
    if (indent) breakLine(level);
    write(`</${qualifiedName(element)}>`);
  };

  if (document.root) writeElement(document.root, 0, settings.xmlFormatOutput);
  return { output: `${output}\n`, keys };
}
