// Names, payload keys and exception messages come from users' files. Every channel passes them through here,
// so that they can neither steer a terminal nor give a CI runner a command.
import { escapeFor } from '../../../shared/src/index';
import { readable } from '../readable';

/** Control characters, Unicode's line breaks, the marks that reverse text, and what XML does not allow. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** GitHub and Azure take `##[error]` and `##vso[…]` for commands anywhere in a line. */
const INLINE_COMMAND = /(?<=##(?:vso)?)\[/gi;
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

function escaped(character: string): string {
  return SHORT_ESCAPES.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line that shows all of `text`, and is no workflow command. */
export function printable(text: string): string {
  return readable(text)
    .replace(UNPRINTABLE, escaped)
    .replace(INLINE_COMMAND, '\\[')
    .replace(/^(\s*)::/, '$1\\::');
}

/** For a text whose line breaks are meant. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** A line of source code. One character stands for each, which keeps marks below it in their columns. */
export function printableSource(line: string): string {
  return line.replace(UNPRINTABLE, ' ').replace(INLINE_COMMAND, ' ');
}

/** Indented JSON and a line break. It parses to the same value, since only JSON's own escapes are used. */
export function jsonText(value: unknown): string {
  const text = JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, (character) => (character === '\n' ? character : escaped(character)))
    .replace(INLINE_COMMAND, escaped);
  return `${text}\n`;
}

export function githubData(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

export function githubProperty(text: string): string {
  return githubData(text).replace(/[:,]/g, encodeURIComponent);
}

/** SARIF takes `{0}` for a placeholder. */
export function sarifMarkdown(markdown: string): string {
  return markdown.replace(/[{}]/g, '$&$&');
}

/** In plain text, it also takes `[text](target)` for a link. */
export function sarifText(text: string): string {
  return sarifMarkdown(text).replace(/(\\*)([[\]])/g, '$1$1\\$2');
}

export function xmlAttribute(text: string): string {
  return escapeFor(printable(text), 'xml-double');
}
