import type { Name } from '../ast';
import type { Attribute, ConstantSummary, MethodSummary, PropertySummary, TraitRule } from '../summary';
import { atClassKeyword, atDeclaration } from './boundaries';
import { readExpression } from './expressions';
import { readMethod } from './methods';
import { readPrefix, readTypeHint, type Prefix } from './prefix';
import type { Tokens } from './tokens';
import { readTraitUse } from './trait-use';
import { docblockOf, propertyOf, readVariable } from './variables';

export interface Members {
  readonly traits: Name[];
  readonly traitRules: TraitRule[];
  readonly constants: ConstantSummary[];
  readonly properties: PropertySummary[];
  readonly methods: MethodSummary[];
  readonly danglingAttributes: Attribute[];
}

const CONSTANT_NAME_END = /\s*(?:[=;]|\/[*/])/y;

/** Reads from after a class's `{` to after its `}`. */
export function readMembers(tokens: Tokens): Members {
  const members: Members = {
    traits: [],
    traitRules: [],
    constants: [],
    properties: [],
    methods: [],
    danglingAttributes: [],
  };
  while (!tokens.is('}') && !tokens.isKind('end')) {
    const prefix = readPrefix(tokens);
    if (atClassKeyword(tokens)) break;
    if (tokens.accept('function')) readFunction(tokens, prefix, members);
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

function readFunction(tokens: Tokens, prefix: Prefix, members: Members): void {
  tokens.accept('&');
  if (!tokens.isKind('name') || atDeclaration(tokens)) skipToNextMember(tokens, prefix, members);
  else members.methods.push(readMethod(tokens, prefix, members));
}
