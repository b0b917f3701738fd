import type { TypeHint } from '../ast';
import { TYPE_KEYWORDS } from '../keywords';
import type { Attribute, Visibility } from '../summary';
import { atDeclaration, MODIFIERS } from './boundaries';
import { readArguments } from './expressions';
import { compact } from '../../text/lists';
import type { Tokens } from './tokens';

/** The attributes and modifiers before a declaration. */
export interface Prefix {
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly string[];
  readonly visibility: Visibility;
}

const SET_VISIBILITY = /\(\s*set\s*\)/iy;

function readAttributeGroup(tokens: Tokens, attributes: Attribute[]): void {
  let closed = false;
  while (!closed && tokens.isKind('name') && !atDeclaration(tokens)) {
    const faultsBefore = tokens.faultCount;
    const name = tokens.className();
    const values = readArguments(tokens);
    const end = tokens.previousEnd;
    closed = !tokens.accept(',');
    const complete = tokens.faultCount === faultsBefore && (!closed || tokens.is(']'));
    attributes.push({ start: name.start, end, spelling: 'attribute', name, arguments: values, complete });
  }
  if (tokens.expect(']')) return;
  while (!atDeclaration(tokens) && !tokens.isKind('end') && !tokens.is('}') && !tokens.is(';')) {
    if (tokens.accept(']') || tokens.isKind('variable')) return;
    tokens.next();
  }
}

export function readPrefix(tokens: Tokens): Prefix {
  const { start } = tokens;
  const attributes: Attribute[] = [];
  const modifiers: string[] = [];
  while (tokens.accept('#[')) readAttributeGroup(tokens, attributes);
  while (MODIFIERS.has(tokens.word)) {
    const forWriting = tokens.text[tokens.end] === '(' && tokens.followedBy(SET_VISIBILITY);
    modifiers.push(forWriting ? 'set' : tokens.word);
    tokens.next();
    if (forWriting && tokens.accept('(') && tokens.accept('set')) tokens.accept(')');
  }
  const visibility = modifiers.includes('private')
    ? 'private'
    : modifiers.includes('protected')
      ? 'protected'
      : 'public';
  return { start, attributes: compact(attributes), modifiers, visibility };
}

const BY_REFERENCE = /\s*(?:\$|\.\.\.)/y;

export function readTypeHint(tokens: Tokens): TypeHint | undefined {
  const { start } = tokens;
  const nullable = tokens.accept('?');
  const names: string[] = [];
  let hasIntersection = false;
  for (let inGroup = false; ;) {
    inGroup ||= tokens.accept('(');
    if (!tokens.isKind('name') || (MODIFIERS.has(tokens.word) && !tokens.is('static'))) break;
    const keyword = TYPE_KEYWORDS.get(tokens.word);
    names.push(keyword ?? tokens.className().resolved);
    if (keyword) tokens.next();
    if (inGroup && tokens.accept(')')) inGroup = false;
    if (tokens.is('&') && !tokens.followedBy(BY_REFERENCE)) hasIntersection = true;
    else if (!tokens.is('|')) break;
    tokens.next();
  }
  if (names.length === 0) return undefined;
  if (nullable) names.push('null');
  return { start, end: tokens.previousEnd, names: compact(names), hasIntersection };
}
