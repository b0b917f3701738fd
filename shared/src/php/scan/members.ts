import type { Span } from '../../text/span';
import type { Expression, Name, Parameter, TypeHint } from '../ast';
import type {
  Attribute,
  Comment,
  ConstantSummary,
  MethodSummary,
  PropertySummary,
  TraitRule,
} from '../summary';
import { atDeclaration } from './boundaries';
import { readExpression } from './expressions';
import { compact } from './lists';
import { readPrefix, readTypeHint, type Prefix } from './prefix';
import type { Tokens } from './tokens';
import { readTraitUse } from './trait-use';

export interface Members {
  readonly traits: Name[];
  readonly traitRules: TraitRule[];
  readonly constants: ConstantSummary[];
  readonly properties: PropertySummary[];
  readonly methods: MethodSummary[];
  readonly danglingAttributes: Attribute[];
}

const CLASS_KEYWORDS = new Set(['class', 'interface', 'trait', 'enum']);
const CLASS_NAME = /\s+[a-zA-Z_\x80-\uffff]/y;
const METHOD_START = /\s+(?:static\s+)?function\s/y;
const CONSTANT_NAME_END = /\s*(?:[=;]|\/[*/])/y;

export function atClassKeyword(tokens: Tokens): boolean {
  return CLASS_KEYWORDS.has(tokens.word) && tokens.followedBy(CLASS_NAME);
}

/** Reads from after a class's `{` to after its `}`. */
export function readMembers(tokens: Tokens, readonlyClass: boolean): Members {
  const members: Members = {
    traits: [],
    traitRules: [],
    constants: [],
    properties: [],
    methods: [],
    danglingAttributes: [],
  };
  while (!tokens.is('}') && !tokens.isKind('end')) {
    const written = readPrefix(tokens);
    if (atClassKeyword(tokens)) break;
    const prefix = readonlyClass ? { ...written, modifiers: [...written.modifiers, 'readonly'] } : written;
    if (tokens.accept('function')) readMethod(tokens, prefix, members, readonlyClass);
    else if (tokens.is('const') || tokens.is('case')) readConstants(tokens, prefix, members);
    else if (tokens.accept('use')) readTraitUse(tokens, members.traits, members.traitRules);
    else readProperties(tokens, prefix, members);
  }
  tokens.expect('}');
  return members;
}

function skipToNextMember(tokens: Tokens, prefix: Prefix, members: Members): void {
  for (const attribute of prefix.attributes) members.danglingAttributes.push(attribute);
  tokens.report('Expected a property, a method or a constant.');
  while (!tokens.isKind('end') && !tokens.is('}') && !tokens.accept(';')) {
    if (tokens.start > prefix.start && atDeclaration(tokens)) return;
    if (tokens.is('{')) return tokens.skipBlock(prefix.start);
    tokens.next();
  }
}

/** While the `;` is missing, a docblock that follows belongs to the next member. */
function docblockOf(tokens: Tokens, nameSpan: Span): Comment | undefined {
  return atDeclaration(tokens) ? tokens.takeDocblockBefore(nameSpan.start) : tokens.takeDocblock();
}

interface Variable {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Expression | undefined;
  readonly docblock: Comment | undefined;
  readonly comments: readonly Comment[];
  readonly hasHooks: boolean;
}

function readVariable(tokens: Tokens, prefix: Prefix): Variable {
  const nameSpan = { start: tokens.start + 1, end: tokens.end };
  tokens.next();
  const value = tokens.accept('=') ? readExpression(tokens) : undefined;
  const docblock = docblockOf(tokens, nameSpan);
  const comments = tokens.takeComments(docblock);
  const hasHooks = tokens.is('{');
  if (hasHooks) tokens.skipBlock(prefix.start);
  return {
    name: tokens.text.slice(nameSpan.start, nameSpan.end),
    nameSpan,
    value,
    docblock,
    comments,
    hasHooks,
  };
}

function propertyOf(
  variable: Variable,
  prefix: Prefix,
  type: TypeHint | undefined,
  end: number,
  promoted: boolean,
): PropertySummary {
  return {
    start: prefix.start,
    end,
    name: variable.name,
    nameSpan: variable.nameSpan,
    attributes: prefix.attributes,
    docblock: variable.docblock,
    comments: variable.comments,
    visibility: prefix.visibility,
    static: prefix.modifiers.includes('static'),
    readonly: prefix.modifiers.includes('readonly'),
    promoted,
    hasHooks: variable.hasHooks,
    type,
    default: variable.value,
  };
}

function readProperties(tokens: Tokens, prefix: Prefix, members: Members): void {
  const type = prefix.modifiers.length > 0 ? readTypeHint(tokens) : undefined;
  if (!tokens.isKind('variable') || prefix.modifiers.length === 0)
    return skipToNextMember(tokens, prefix, members);
  const variables = [readVariable(tokens, prefix)];
  while (tokens.accept(',') && tokens.isKind('variable')) variables.push(readVariable(tokens, prefix));
  if (tokens.previousWord !== '}' || tokens.is(';')) tokens.expect(';');
  for (const variable of variables) {
    members.properties.push(propertyOf(variable, prefix, type, tokens.previousEnd, false));
  }
}

function readConstants(tokens: Tokens, prefix: Prefix, members: Members): void {
  const isCase = tokens.is('case');
  tokens.next();
  if (!isCase && !tokens.followedBy(CONSTANT_NAME_END)) readTypeHint(tokens);
  do {
    if (!tokens.isKind('name') || atDeclaration(tokens)) return skipToNextMember(tokens, prefix, members);
    const { written: name, span: nameSpan } = tokens;
    tokens.next();
    const value = tokens.accept('=') ? readExpression(tokens) : undefined;
    const docblock = docblockOf(tokens, nameSpan);
    members.constants.push({
      start: prefix.start,
      end: tokens.is(';') ? tokens.end : tokens.previousEnd,
      name,
      nameSpan,
      attributes: prefix.attributes,
      docblock,
      comments: tokens.takeComments(docblock),
      visibility: prefix.visibility,
      isCase,
      value,
    });
  } while (tokens.accept(','));
  tokens.expect(';');
}

function readParameters(tokens: Tokens, members: Members, readonlyClass: boolean): readonly Parameter[] {
  const parameters: Parameter[] = [];
  if (!tokens.expect('(')) return parameters;
  while (!tokens.is(')') && !tokens.is('{') && !tokens.isKind('end') && !tokens.followedBy(METHOD_START)) {
    const prefix = readPrefix(tokens);
    const type = readTypeHint(tokens);
    const byReference = tokens.accept('&');
    const variadic = tokens.accept('...');
    if (tokens.isKind('variable')) {
      const variable = readVariable(tokens, prefix);
      const promoted = prefix.modifiers.length > 0;
      parameters.push({
        name: variable.name,
        type,
        default: variable.value,
        variadic,
        byReference,
        promoted,
      });
      if (promoted) {
        const property = propertyOf(variable, prefix, type, tokens.previousEnd, true);
        members.properties.push(readonlyClass ? { ...property, readonly: true } : property);
      }
    } else {
      tokens.report('Expected a parameter.');
      for (const attribute of prefix.attributes) members.danglingAttributes.push(attribute);
    }
    if (tokens.is(')') || tokens.accept(',')) continue;
    if (tokens.start === prefix.start || !atDeclaration(tokens)) break;
    tokens.expect(',');
  }
  tokens.expect(')');
  return compact(parameters);
}

function readMethod(tokens: Tokens, prefix: Prefix, members: Members, readonlyClass: boolean): void {
  tokens.accept('&');
  if (!tokens.isKind('name') || atDeclaration(tokens)) return skipToNextMember(tokens, prefix, members);
  const { written: name, span: nameSpan } = tokens;
  const docblock = tokens.takeDocblock();
  const comments = tokens.takeComments(docblock);
  tokens.next();
  const parameters = readParameters(tokens, members, readonlyClass);
  const returnType = tokens.accept(':') ? readTypeHint(tokens) : undefined;
  const bodyStart = tokens.start;
  const hasBody = tokens.is('{');
  if (hasBody) tokens.skipBlock(prefix.start);
  else tokens.expect(';');
  members.methods.push({
    start: prefix.start,
    end: tokens.previousEnd,
    name,
    nameSpan,
    attributes: prefix.attributes,
    docblock,
    comments,
    visibility: prefix.visibility,
    static: prefix.modifiers.includes('static'),
    parameters,
    returnType,
    body: hasBody ? { start: bodyStart, end: tokens.previousEnd } : undefined,
  });
}
