import type { Quoting } from './mapped-string';

const controlEscapes = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

const xmlEscapes = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&apos;'],
]);

function backslashed(character: string): string {
  return controlEscapes.get(character) ?? `\\${character}`;
}

function xmlEscaped(character: string): string {
  return xmlEscapes.get(character) ?? `&#${character.charCodeAt(0)};`;
}

/** Spells `text` for the inside of a string that is quoted in the given way. */
export function escapeFor(text: string, quoting: Quoting): string {
  switch (quoting) {
    case 'php-single':
      // A backslash before any other character stands for itself, and that is how people write class names.
      return text.replace(/'|\\(?=['\\]|$)/g, backslashed);
    case 'php-double':
      return text.replace(/["$\\\n\r\t]/g, backslashed);
    case 'docblock':
      return text.replaceAll('"', '""');
    case 'yaml-single':
      return text.replaceAll("'", "''");
    case 'yaml-double':
      return text.replace(/["\\\n\r\t]/g, backslashed);
    case 'xml-double':
      return text.replace(/[&<>"\n\r\t]/g, xmlEscaped);
    case 'xml-single':
      return text.replace(/[&<>'\n\r\t]/g, xmlEscaped);
    case 'xml-text':
      return text.replace(/[&<>\r]/g, xmlEscaped);
    case 'xml-cdata':
      return text.replaceAll(']]>', ']]]]><![CDATA[>');
    case 'php-nowdoc':
    case 'yaml-plain':
    case 'yaml-block':
    case 'computed':
      return text;
  }
}

/** Escapes in the manner of `written`: in PHP, most backslashes of a class name may be doubled or not. */
export function escaperLike(written: string, quoting: Quoting): (text: string) => string {
  const doubles = written.includes('\\\\');
  if (quoting === 'php-single' && doubles) return (text) => text.replace(/['\\]/g, backslashed);
  if (quoting === 'php-double' && !doubles && /\\[A-Z]/.test(written)) {
    return (text) => text.replace(/["$\n\r\t]|\\(?![A-Z])/g, backslashed);
  }
  return (text) => escapeFor(text, quoting);
}

/** Whether YAML reads `text` without quotes as that same string. Inside `[…]` and `{…}` fewer texts are. */
function isPlainYaml(text: string, inFlow: boolean): boolean {
  if (/^(?:null|true|false)$/i.test(text) || (inFlow && /[,[\]{}:"']/.test(text))) return false;
  return /^[\p{L}_\\/$(]/u.test(text) && !/[\n\r\t]|:( |$)| #| $/.test(text);
}

/** A whole YAML scalar for `text`, in quotes only where it needs them. */
export function yamlScalar(text: string, inFlow = false): string {
  if (isPlainYaml(text, inFlow)) return text;
  return /[\n\r\t]/.test(text)
    ? `"${escapeFor(text, 'yaml-double')}"`
    : `'${escapeFor(text, 'yaml-single')}'`;
}
