import type { TypeHint } from '../ast';
import { TYPE_KEYWORDS } from '../keywords';
import type { Attribute, Visibility } from '../summary';
import { readAttributes } from './attributes';
import { MODIFIERS } from './boundaries';
import { appended, NONE } from '../../text/lists';
import type { Tokens } from './tokens';

/** The attributes and modifiers before a declaration. */
export interface Prefix {
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly string[];
  readonly visibility: Visibility;
}

const SET_VISIBILITY = /\(\s*set\s*\)/iy;

export function readPrefix(tokens: Tokens): Prefix {
  const { start } = tokens;
  const attributes = tokens.is('#[') ? readAttributes(tokens) : NONE;
  let written: string[] | undefined;
  while (tokens.word !== '' && MODIFIERS.has(tokens.word)) {
    const forWriting = tokens.text[tokens.end] === '(' && tokens.followedBy(SET_VISIBILITY);
    written = appended(written, forWriting ? 'set' : tokens.word);
    tokens.next();
    if (forWriting && tokens.accept('(') && tokens.accept('set')) tokens.accept(')');
  }
  const modifiers: readonly string[] = written ?? NONE;
  const visibility = modifiers.includes('private')
    ? 'private'
    : modifiers.includes('protected')
      ? 'protected'
      : 'public';
  return { start, attributes, modifiers, visibility };
}

const BY_REFERENCE = /\s*(?:\$|\.\.\.)/y;

export function readTypeHint(tokens: Tokens): TypeHint | undefined {
  const { start } = tokens;
  const nullable = tokens.accept('?');
  let names: string[] | undefined;
  let hasIntersection = false;
  for (let inGroup = false; ;) {
    inGroup ||= tokens.accept('(');
    if (!tokens.isKind('name') || (MODIFIERS.has(tokens.word) && !tokens.is('static'))) break;
    const keyword = TYPE_KEYWORDS.get(tokens.word);
    names = appended(names, keyword ?? tokens.className().resolved);
    if (keyword) tokens.next();
    if (inGroup && tokens.accept(')')) inGroup = false;
    if (tokens.is('&') && !tokens.followedBy(BY_REFERENCE)) hasIntersection = true;
    else if (!tokens.is('|')) break;
    tokens.next();
  }
  return (
    names && {
      start,
      end: tokens.previousEnd,
      names: nullable ? names.concat('null') : names,
      hasIntersection,
    }
  );
}
