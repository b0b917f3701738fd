import type { Span } from '../../text/span';
import type { Parameter, TypeHint } from '../ast';
import type { Attribute, Comment, MethodSummary, NameScope, PropertySummary, Visibility } from '../summary';
import { atDeclaration, MODIFIERS } from './boundaries';
import { appended, NONE } from '../../text/lists';
import { readPrefix, readTypeHint, type Prefix } from './prefix';
import { type Tokens, tokensAt } from './tokens';
import { propertyOf, readVariable } from './variables';

interface Signature {
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeHint | undefined;
}

/** What a parameter list may add to its class. */
interface ParameterExtras {
  readonly properties: PropertySummary[];
  readonly danglingAttributes: Attribute[];
}

const METHOD_START = /\s+(?:static\s+)?function\s/y;
const SPACE = String.raw`[ \t\r\n]`;
const TYPE = String.raw`(?!(?:${[...MODIFIERS].join('|')})\b)\??[\w\\]+(?:\|[\w\\]+){0,10}`;
const DEFAULT = String.raw`-?[\w\\.]+(?:::\w+)?|\[\]|''|""`;
const PARAMETER = String.raw`(?:${TYPE} +)?&?(?:\.\.\.)?\$[a-z_]\w*(?: ?= ?(?:${DEFAULT}))?`;
/** Up to the body: one in which reading would find no fault and no promoted property. */
const PLAIN_SIGNATURE = new RegExp(
  String.raw`\(${SPACE}*(?:${PARAMETER}${SPACE}*(?:,${SPACE}*|(?=\)))){0,100}\)(?: ?: ?[\w\\?|&]+)?(?=\s*[{;])`,
  'iy',
);

function readParameters(tokens: Tokens, extras: ParameterExtras): readonly Parameter[] {
  let parameters: Parameter[] | undefined;
  if (!tokens.expect('(')) return NONE;
  while (!tokens.is(')') && !tokens.is('{') && !tokens.isKind('end') && !tokens.followedBy(METHOD_START)) {
    const prefix = readPrefix(tokens);
    const type = readTypeHint(tokens);
    const byReference = tokens.accept('&');
    const variadic = tokens.accept('...');
    if (tokens.isKind('variable')) {
      const variable = readVariable(tokens, prefix);
      const promoted = prefix.modifiers.length > 0;
      parameters = appended(parameters, {
        name: variable.name,
        type,
        default: variable.value,
        variadic,
        byReference,
        promoted,
      });
      if (promoted) extras.properties.push(propertyOf(variable, prefix, type, tokens.previousEnd, true));
    } else {
      tokens.report('Expected a parameter.');
      for (const attribute of prefix.attributes) extras.danglingAttributes.push(attribute);
    }
    if (tokens.is(')') || tokens.accept(',')) continue;
    if (tokens.start === prefix.start || !atDeclaration(tokens)) break;
    tokens.expect(',');
  }
  tokens.expect(')');
  return parameters ?? NONE;
}

function readSignature(tokens: Tokens, extras: ParameterExtras): Signature {
  const parameters = readParameters(tokens, extras);
  return { parameters, returnType: tokens.accept(':') ? readTypeHint(tokens) : undefined };
}

/** Most of a project's declarations are methods that nothing asks about, so they are kept as offsets. */
class ScannedMethod implements MethodSummary {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly comments: readonly Comment[];
  readonly visibility: Visibility;
  readonly static: boolean;
  siblings: readonly unknown[] | undefined;
  private readonly text: string;
  private readonly scope: NameScope;
  private readonly docblockStart: number;
  private readonly docblockEnd: number;
  private readonly nameStart: number;
  private readonly bodyStart: number | undefined;
  private signature: Signature | undefined;

  constructor(tokens: Tokens, prefix: Prefix, extras: ParameterExtras) {
    this.start = prefix.start;
    this.attributes = prefix.attributes;
    this.visibility = prefix.visibility;
    this.static = prefix.modifiers.includes('static');
    this.text = tokens.text;
    this.scope = tokens.scope;
    this.name = tokens.written;
    this.nameStart = tokens.start;
    const docblock = tokens.takeDocblock();
    this.docblockStart = docblock?.start ?? 0;
    this.docblockEnd = docblock?.end ?? 0;
    this.comments = tokens.takeComments(docblock);
    if (!tokens.skipOver(PLAIN_SIGNATURE)) {
      tokens.next();
      this.signature = readSignature(tokens, extras);
    }
    this.bodyStart = tokens.is('{') ? tokens.start : undefined;
    if (tokens.is('{')) tokens.skipBlock(prefix.start);
    else tokens.expect(';');
    this.end = tokens.previousEnd;
  }

  get docblock(): Comment | undefined {
    const { docblockStart: start, docblockEnd: end } = this;
    return end === 0 ? undefined : { start, end, text: this.text.slice(start, end) };
  }

  get nameSpan(): Span {
    return { start: this.nameStart, end: this.nameStart + this.name.length };
  }

  get body(): Span | undefined {
    return this.bodyStart === undefined ? undefined : { start: this.bodyStart, end: this.end };
  }

  get parameters(): readonly Parameter[] {
    if (this.text.startsWith('()', this.nameStart + this.name.length)) return NONE;
    return this.readSignature().parameters;
  }

  get returnType(): TypeHint | undefined {
    return this.readSignature().returnType;
  }

  private readSignature(): Signature {
    const start = this.nameStart + this.name.length;
    return (this.signature ??= readSignature(tokensAt(this.text, start, this.scope), {
      properties: [],
      danglingAttributes: [],
    }));
  }
}

/** Reads a method from its name on. */
export function readMethod(tokens: Tokens, prefix: Prefix, extras: ParameterExtras): MethodSummary {
  return new ScannedMethod(tokens, prefix, extras);
}
