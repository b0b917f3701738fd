import { parseMappedExpression } from '../../metadata/expressions';
import type { ParsedExpression } from '../../runtime/expression-language/parse';
import type { PlacedString } from '../fixes/replace';
import type { CheckedFile } from '../rule';
import { declarationsOf, type PlacedDeclaration } from '../subjects/declarations';
import { isUnreadEntry } from '../subjects/mapped-members';
import { perCheck } from '../subjects/per-check';
import type { ObjectExpression } from './object-members';

export interface ParsedString extends PlacedString {
  readonly parsed: ParsedExpression;
}

export type ExpressionSite = ParsedString & PlacedDeclaration;

/** The conditions and virtual properties' expressions that JMS parses. */
export const expressionSites = perCheck((file): ExpressionSite[] => {
  const { project, path } = file;
  return declarationsOf(file, 'excludeIf', 'exposeIf', 'expression').flatMap((placed) => {
    const { value } = placed.declaration;
    if (value.kind !== 'string' || !isParsed(placed)) return [];
    const parsed = parseMappedExpression(project, value.string.text);
    return [{ ...placed, path, string: value.string, parsed }];
  });
});

function isParsed({ declaration, holder }: PlacedDeclaration): boolean {
  if (!holder) return true;
  const { member } = holder;
  if (declaration.option === 'expression') return member.kind === 'expression';
  return member.kind !== 'method' && !isUnreadEntry(holder);
}

/** The expressions that JMS evaluates with an object of a known class. */
export function evaluatedExpressions(file: CheckedFile): (ExpressionSite & ObjectExpression)[] {
  return expressionSites(file).flatMap((site) => {
    const { tree } = site.parsed;
    const objectClass = site.owner.class;
    return tree && objectClass && site.holder?.serialized !== false ? [{ ...site, tree, objectClass }] : [];
  });
}
