import { INT_MAX, INT_MIN } from '../../text/integers';
import { concatMapped, mappedString, type MappedString } from '../../text/mapped-string';
import type { Span, SyntaxFault } from '../../text/span';
import type { Argument, ArrayItem, Expression } from '../ast';
import { KEYWORD_VALUES } from '../keywords';
import { nameAt, withoutLeadingBackslash } from '../names';
import { compact, NONE } from '../../text/lists';
import type { NameScope } from '../summary';
import { docClassName, docName } from './doc-names';
import type { DocToken, DocTokens } from './doc-tokens';

const MAX_DEPTH = 100;

function decodeString(token: DocToken): MappedString {
  const content = token.text.slice(1, token.kind === 'string' ? -1 : undefined);
  let start = token.start + 1;
  if (!content.includes('""'))
    return mappedString(content, { start, end: start + content.length }, 'docblock');
  const pieces = content.split(/("")/).filter((piece) => piece !== '');
  return concatMapped(
    pieces.map((piece) =>
      mappedString(piece === '""' ? '"' : piece, { start, end: (start += piece.length) }, 'docblock'),
    ),
  );
}

function decodeNumber(text: string): bigint | number {
  if (/[.e]/i.test(text)) return Number(text);
  const value = BigInt(text);
  return value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : value;
}

/** Reads the arguments of one annotation. After the first fault it goes on as far as the text makes sense. */
export class ValueReader {
  fault: SyntaxFault | undefined;

  constructor(
    private readonly tokens: DocTokens,
    private readonly scopes: readonly NameScope[],
  ) {}

  /** Reads `(...)` if it is there. */
  arguments(depth = 0): readonly Argument[] {
    return this.tokens.accept('(') ? this.list(')', () => this.argument(depth)) : NONE;
  }

  private fail(expected: string): void {
    const { current, previousEnd } = this.tokens;
    const isAbsent = current.kind === 'end' || this.tokens.startsLine();
    const hint = current.text === "'" ? ' Strings in annotations take double quotes.' : '';
    this.fault ??= {
      span: isAbsent
        ? { start: previousEnd - 1, end: previousEnd }
        : { start: current.start, end: current.end },
      message: `Expected ${expected}, got ${current.kind === 'end' ? 'the end of the docblock' : current.text.slice(0, 40)}.${hint}`,
    };
  }

  private list<Item>(closer: string, readItem: () => Item): readonly Item[] {
    const { tokens } = this;
    const items: Item[] = [];
    while (!tokens.is(closer) && !tokens.atNextAnnotation()) {
      items.push(readItem());
      if (!tokens.accept(',')) break;
    }
    if (!tokens.accept(closer)) this.fail(`a comma or ${closer}`);
    return compact(items);
  }

  private argument(depth: number): Argument {
    const { tokens } = this;
    if (tokens.current.kind !== 'name' || tokens.peek().text !== '=') {
      const value = this.value(depth);
      return { start: value.start, end: value.end, value };
    }
    const { start, end, text: name } = tokens.take();
    tokens.take();
    const value = this.value(depth);
    return { start, end: value.end, name, nameSpan: { start, end }, value };
  }

  private item(depth: number): ArrayItem {
    const { tokens } = this;
    const value = this.value(depth);
    if (!tokens.is('=') && !tokens.is(':')) return { value };
    const isFloat = value.kind === 'scalar' && typeof value.value === 'number';
    if (isFloat || value.kind === 'array' || value.kind === 'new') this.fail('a comma or }');
    tokens.take();
    return { key: value, value: this.value(depth) };
  }

  private value(depth: number): Expression {
    const { tokens } = this;
    const { kind, start, end, text } = tokens.current;
    if (kind === 'string' || kind === 'unclosed-string') {
      if (kind !== 'string') this.fault ??= { span: { start, end }, message: 'This string is not closed.' };
      return { kind: 'string', start, end, string: decodeString(tokens.take()) };
    }
    if (kind === 'number' && !Number.isNaN(Number(text))) {
      return { kind: 'scalar', start, end, value: decodeNumber(tokens.take().text) };
    }
    if (kind === 'name') return this.constant(tokens.take());
    if (depth < MAX_DEPTH && tokens.accept('{')) {
      const items = this.list('}', () => this.item(depth + 1));
      return { kind: 'array', start, end: tokens.previousEnd, items };
    }
    if (depth < MAX_DEPTH && tokens.is('@') && tokens.peek().kind === 'name' && !tokens.atNextAnnotation())
      return this.nested(depth + 1);
    this.fail(depth < MAX_DEPTH ? 'a value' : `at most ${MAX_DEPTH} levels of nesting`);
    return {
      kind: 'invalid',
      start: tokens.previousEnd,
      end: tokens.previousEnd,
      reason: 'a value is missing',
    };
  }

  private nested(depth: number): Expression {
    const { start } = this.tokens.take();
    const name = this.tokens.take();
    const values = this.arguments(depth);
    const className = docName(this.scopes, name.text, name);
    return { kind: 'new', start, end: this.tokens.previousEnd, class: className, arguments: values };
  }

  private constant({ start, end, text }: DocToken): Expression {
    const { tokens } = this;
    const separator = text.indexOf('::');
    if (separator >= 0)
      return this.classConstant(text.slice(0, separator), start, text.slice(separator + 2), end);
    if (tokens.is(':') && tokens.current.start === end && tokens.peek().text === ':') {
      tokens.take();
      tokens.take();
      this.fail('the name of a constant');
      return this.classConstant(text, start, '', tokens.previousEnd);
    }
    const value = KEYWORD_VALUES.get(text.toLowerCase());
    if (value !== undefined) return { kind: 'scalar', start, end, value };
    return {
      kind: 'constant',
      start,
      end,
      name: nameAt({ start, end }, text, withoutLeadingBackslash(text)),
    };
  }

  private classConstant(written: string, start: number, name: string, end: number): Expression {
    const nameSpan: Span = { start: end - name.length, end };
    const className = docClassName(this.scopes, written, { start, end: start + written.length });
    return {
      kind: 'class-constant',
      start,
      end,
      class: className,
      name: name.toLowerCase() === 'class' ? 'class' : name,
      nameSpan,
    };
  }
}
