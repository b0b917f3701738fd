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

type PrintSettings = Pick<OutputSettings, 'xmlVersion' | 'xmlEncoding' | 'xmlFormatOutput'>;

class Printer {
  output: string;
  readonly keys: OutputKey[] = [];
  private readonly foreign: RegExp | undefined;

  constructor(
    private readonly origins: DomDocument['origins'],
    { xmlVersion, xmlEncoding }: PrintSettings,
  ) {
    this.output = `<?xml version="${xmlVersion}" encoding="${xmlEncoding}"?>\n`;
    this.foreign = unencodable(xmlEncoding);
  }

  element(element: DomElement, level: number, mayIndent: boolean): void {
    this.startTag(element);
    if (element.children.length === 0) return this.write('/>');
    // Text among the children turns indenting off for everything below.
    const indent =
      mayIndent && element.children.every((child) => child instanceof DomElement || child.kind === 'comment');
    this.write('>');
    for (const child of element.children) {
      if (indent) this.breakLine(level + 1);
      if (child instanceof DomElement) this.element(child, level + 1, indent);
      else this.write(printText(child));
    }
    if (indent) this.breakLine(level);
    this.write(`</${qualifiedName(element)}>`);
  }

  private startTag(element: DomElement): void {
    this.write('<');
    this.name(element);
    for (const { prefix, uri } of element.declarations) {
      this.write(` xmlns${prefix === undefined ? '' : `:${prefix}`}="${uri}"`);
    }
    for (const attribute of element.attributes) {
      this.write(' ');
      this.name(attribute);
      this.write(`="${escape(untilNul(attribute.value), /[<>&"\n\r\t]/g)}"`);
    }
  }

  private name(node: DomElement | DomAttribute): void {
    const start = this.output.length;
    this.write(qualifiedName(node));
    const location = this.origins.get(node);
    if (location) this.keys.push({ span: { start, end: this.output.length }, location });
  }

  private breakLine(level: number): void {
    this.write(`\n${'  '.repeat(Math.min(level, DEEPEST_INDENT))}`);
  }

  private write(text: string): void {
    this.output += this.foreign ? text.replace(this.foreign, characterReference) : text;
  }
}

/** An element on its own, not indented. */
export function printElement(root: DomElement): string {
  const settings = { xmlVersion: '1.0', xmlEncoding: 'UTF-8', xmlFormatOutput: false };
  const { output } = printDocument({ root, origins: new Map() }, settings);
  return output.slice(output.indexOf('\n') + 1, -1);
}

/** The text of `DOMDocument::saveXML()`, and where the names of properties stand in it. */
export function printDocument(
  { root, origins }: DomDocument,
  settings: PrintSettings,
): { output: string; keys: OutputKey[] } {
  const printer = new Printer(origins, settings);
  if (root) printer.element(root, 0, settings.xmlFormatOutput);
  return { output: `${printer.output}\n`, keys: printer.keys };
}
