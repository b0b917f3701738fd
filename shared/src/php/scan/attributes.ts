import { compact } from '../../text/lists';
import type { Argument, Name } from '../ast';
import type { Attribute, NameScope } from '../summary';
import { atDeclaration } from './boundaries';
import { readArguments } from './expressions';
import { type Tokens, tokensAt } from './tokens';

const SPACE = String.raw`[ \t\r\n]*`;

function listOf(item: string): string {
  return `${SPACE}(?:${item}${SPACE}(?:,${SPACE}|(?=[\\])]))){0,50}`;
}

function quoted(quote: string): string {
  const plain = String.raw`[^${quote}\\$\n]*`;
  return String.raw`${quote}${plain}(?:\\.${plain}){0,50}${quote}`;
}

const LITERAL = String.raw`(?:${quoted("'")}|${quoted('"')}|true|false|\d+|[A-Z\\][\w\\]*::[a-zA-Z]\w*)`;
/** After the `(`: arguments in which reading can find no fault. */
const PLAIN_ARGUMENTS = new RegExp(
  String.raw`${listOf(String.raw`(?:[a-z]\w*: )?(?:${LITERAL}|\[${listOf(LITERAL)}\])`)}\)`,
  'y',
);

/** Arguments would be most of a mapped class's summary, and are needed only while its mapping is read. */
class PlainAttribute implements Attribute {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: Name,
    private readonly text: string,
    private readonly scope: NameScope,
  ) {}

  get spelling(): 'attribute' {
    return 'attribute';
  }

  get complete(): boolean {
    return true;
  }

  get arguments(): readonly Argument[] {
    return readArguments(tokensAt(this.text, this.name.end, this.scope));
  }
}

function readAttribute(tokens: Tokens): Attribute {
  const faultsBefore = tokens.faultCount;
  const name = tokens.className();
  const { start } = name;
  const isPlain = tokens.is('(') && !tokens.isRecovering && tokens.skipOver(PLAIN_ARGUMENTS);
  const values = isPlain ? undefined : readArguments(tokens);
  const end = tokens.previousEnd;
  const complete = tokens.faultCount === faultsBefore && (tokens.is(',') || tokens.is(']'));
  if (values) return { start, end, spelling: 'attribute', name, arguments: values, complete };
  const plain = new PlainAttribute(start, end, name, tokens.text, tokens.scope);
  return complete ? plain : { start, end, spelling: 'attribute', name, arguments: plain.arguments, complete };
}

/** Reads from after a `#[` to after its `]`. */
function readAttributeGroup(tokens: Tokens, attributes: Attribute[]): void {
  while (tokens.isKind('name') && !atDeclaration(tokens)) {
    attributes.push(readAttribute(tokens));
    if (!tokens.accept(',')) break;
  }
  if (tokens.expect(']')) return;
  while (!atDeclaration(tokens) && !tokens.isKind('end') && !tokens.is('}') && !tokens.is(';')) {
    if (tokens.accept(']') || tokens.isKind('variable')) return;
    tokens.next();
  }
}

export function readAttributes(tokens: Tokens): readonly Attribute[] {
  const attributes: Attribute[] = [];
  while (tokens.accept('#[')) readAttributeGroup(tokens, attributes);
  return compact(attributes);
}
