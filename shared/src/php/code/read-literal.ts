import type { Node } from 'web-tree-sitter';
import { lineAt, linesWithBreaks, nextLineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import type { Expression } from '../ast';
import { KEYWORD_VALUES } from '../keywords';
import { nameAt, resolveFunctionName, withoutLeadingBackslash } from '../names';
import { decodeNumberLiteral } from '../number-literal';
import { decodeStringContent, decodeStringLiteral } from '../string-literal';
import { child, children, type Reader, UNREADABLE, Unsupported } from './reader';

const NULLSAFE = /\?->([a-z_\x80-\uffff][\w\x80-\uffff]*)/iy;
const TEXT_NODES = new Set(['string_content', 'escape_sequence']);

export function readNumber(node: Node, reader: Reader): Expression {
  const value = decodeNumberLiteral(node.text);
  if (value === undefined) throw new Unsupported(UNREADABLE);
  return { kind: 'scalar', ...reader.span(node), value };
}

export function readConstant(node: Node, reader: Reader): Expression {
  const span = reader.span(node);
  const value = KEYWORD_VALUES.get(withoutLeadingBackslash(node.text).toLowerCase());
  if (value !== undefined) return { kind: 'scalar', ...span, value };
  return {
    kind: 'constant',
    ...span,
    name: nameAt(span, node.text, resolveFunctionName(node.text, reader.scopeOf(node), 'const')),
  };
}

export function readString(node: Node, reader: Reader): Expression {
  const span = reader.span(node);
  const string = decodeStringLiteral(reader.fileText, span);
  return string
    ? { kind: 'string', ...span, string }
    : { kind: 'interpolation', ...span, parts: readParts(node, reader) };
}

/** Where a literal's text lies, and how much each of its lines is indented. */
interface Content extends Span {
  readonly indentation?: number;
}

function contentOf(node: Node, reader: Reader): Content {
  const { start, end } = reader.span(node);
  const literal = reader.fileText.slice(start, end);
  if (node.type !== 'heredoc') return { start: start + literal.indexOf('"') + 1, end: end - 1 };
  const lastBreak = lineAt(literal, literal.length).start - 1;
  return {
    start: start + nextLineStart(literal, 0),
    end: start + lastBreak - (literal.startsWith('\r\n', lastBreak - 1) ? 1 : 0),
    indentation: literal.slice(lastBreak + 1).search(/[^ \t]/),
  };
}

/** The grammar leaves line breaks out of a heredoc's nodes, so the text is taken from between the variables. */
function readParts(node: Node, reader: Reader): Expression[] {
  const content = contentOf(node, reader);
  const parts: Expression[] = [];
  let done = content.start;
  for (const part of children(node.childForFieldName('value') ?? node)) {
    if (TEXT_NODES.has(part.type)) continue;
    const opener = part.previousSibling?.type === '{' ? part.previousSibling : undefined;
    parts.push(...textParts(done, reader.span(opener ?? part).start, content, reader));
    const value = opener ? reader.expression(part) : withNullsafe(readUnbraced(part, reader), part, reader);
    parts.push(value);
    done = Math.max(value.end, reader.span((opener && part.nextSibling) ?? part).end);
  }
  return [...parts, ...textParts(done, content.end, content, reader)];
}

function textParts(from: number, to: number, { indentation }: Content, { fileText }: Reader): Expression[] {
  let end = from;
  return linesWithBreaks(fileText.slice(from, to)).map((line) => {
    const removed = /[\r\n]/.test(fileText.charAt(end - 1))
      ? Math.min(indentation ?? 0, line.search(/[^ \t]|$/))
      : 0;
    const start = end + removed;
    end += line.length;
    const string = decodeStringContent(
      line.slice(removed),
      start,
      indentation === undefined ? 'php-double' : 'php-heredoc',
    );
    return { kind: 'string', start, end, string };
  });
}

/** The grammar takes the `?->name` after a variable for text. */
function withNullsafe(object: Expression, node: Node, { fileText }: Reader): Expression {
  NULLSAFE.lastIndex = object.end;
  const name = node.type === 'variable_name' ? NULLSAFE.exec(fileText)?.[1] : undefined;
  return name === undefined
    ? object
    : { kind: 'property', start: object.start, end: NULLSAFE.lastIndex, object, name, nullsafe: true };
}

/** Without braces, a bare word is a variable in `${name}` and a string in `$array[key]`. */
function readUnbraced(node: Node, reader: Reader): Expression {
  const span = reader.span(node);
  if (node.type === 'dynamic_variable_name') return readDollarBrace(child(node), reader);
  if (node.type !== 'subscript_expression' || child(node, 1).type === 'variable_name')
    return reader.expression(node);
  const key = reader.span(child(node, 1));
  const string = decodeStringContent(child(node, 1).text, key.start, 'php-nowdoc');
  return {
    kind: 'index',
    ...span,
    base: reader.expression(child(node)),
    index: { kind: 'string', ...key, string },
  };
}

function readDollarBrace(node: Node, reader: Reader): Expression {
  const span = reader.span(node);
  if (node.type === 'name') return { kind: 'variable', ...span, name: node.text };
  if (node.type !== 'subscript_expression' || child(node).type !== 'name')
    throw new Unsupported('Variable variables are not supported.');
  return {
    kind: 'index',
    ...span,
    base: readDollarBrace(child(node), reader),
    index: reader.expression(child(node, 1)),
  };
}
