import type { Name } from '../ast';
import type { TraitRule, Visibility } from '../summary';
import { atDeclaration } from './boundaries';
import type { Tokens } from './tokens';

const VISIBILITIES: readonly Visibility[] = ['public', 'protected', 'private'];
const RULE_KEYWORD = /\s+(?:as|insteadof)\s/iy;
const ALIAS = /[ \t\r\n]*(?:[\w\x80-\uffff]+[ \t\r\n]*)?;/y;
const CLASS_MEMBER = /\s*::/y;

export function readClassNames(tokens: Tokens): Name[] {
  const names: Name[] = [];
  do {
    if (tokens.isKind('name') && !atDeclaration(tokens)) names.push(tokens.className());
    else tokens.report('Expected a class name.');
  } while (tokens.accept(','));
  return names;
}

/** A method may be called like a keyword. */
function atIdentifier(tokens: Tokens): boolean {
  return tokens.isKind('name') && (!atDeclaration(tokens) || tokens.followedBy(RULE_KEYWORD));
}

function readIdentifier(tokens: Tokens): string | undefined {
  if (!atIdentifier(tokens)) return undefined;
  const { written } = tokens;
  tokens.next();
  return written;
}

function readTraitRule(tokens: Tokens): TraitRule {
  const trait = tokens.followedBy(CLASS_MEMBER) ? tokens.className().resolved : undefined;
  tokens.accept('::');
  const method = readIdentifier(tokens) ?? '';
  if (tokens.accept('insteadof')) {
    return { trait, method, insteadOf: readClassNames(tokens).map((name) => name.resolved) };
  }
  if (!tokens.expect('as')) return { trait, method, insteadOf: [] };
  const visibility = tokens.followedBy(ALIAS) ? VISIBILITIES.find((word) => tokens.accept(word)) : undefined;
  return { trait, method, visibility, alias: readIdentifier(tokens), insteadOf: [] };
}

/** Reads what follows `use` in a class. */
export function readTraitUse(tokens: Tokens, traits: Name[], rules: TraitRule[]): void {
  for (const name of readClassNames(tokens)) traits.push(name);
  if (!tokens.accept('{')) {
    tokens.expect(';');
    return;
  }
  while (atIdentifier(tokens)) {
    rules.push(readTraitRule(tokens));
    if (!tokens.expect(';')) break;
  }
  tokens.expect('}');
}
