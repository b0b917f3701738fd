import { EXPRESSION_VARIABLES } from '../../metadata/resolution/class-context';
import type { Project } from '../../project/project';
import { type ParsedExpression, parseExpression } from '../../runtime/expression-language/parse';
import { metadataSettings, registrations } from '../../setup';
import type { PlacedString } from '../fixes/replace';
import type { CheckedFile } from '../rule';
import { declarationsOf, type PlacedDeclaration } from '../subjects/declarations';
import { isExcludedInFile } from '../subjects/mapped-members';
import { perCheck } from '../subjects/per-check';
import type { ObjectExpression } from './object-members';

/** What the bundle and Hateoas add to Symfony's own functions. */
export const LIBRARY_FUNCTIONS = ['service', 'parameter', 'is_granted', 'link'];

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
    const version = project.composer.installed.get('symfony/expression-language');
    const parsed = parseExpression(
      value.string.text,
      knownVariables(project),
      knownFunctions(project),
      version,
    );
    return [{ ...placed, path, string: value.string, parsed }];
  });
});

function isParsed({ declaration, holder }: PlacedDeclaration): boolean {
  if (!holder) return true;
  const { member } = holder;
  if (declaration.option === 'expression') return member.kind === 'expression';
  return member.kind !== 'method' && !isExcludedInFile(holder);
}

export function knownVariables(project: Project): string[] | undefined {
  const added = metadataSettings(project).expressionVariables;
  return added && [...EXPRESSION_VARIABLES, ...added];
}

/** Undefined where the project or one of its packages may register functions. */
export function knownFunctions(project: Project): string[] | undefined {
  const registers = ['ExpressionFunction', 'ExpressionLanguage'].some((word) =>
    project
      .filesMentioning(word)
      .some((path) =>
        /register|addFunction|ExpressionFunction|[pP]rovider/.test(project.files.text(path) ?? ''),
      ),
  );
  return registers || registrations(project).unknowns.length > 0 ? undefined : LIBRARY_FUNCTIONS;
}

/** The expressions that JMS evaluates with an object of a known class. */
export function evaluatedExpressions(file: CheckedFile): (ExpressionSite & ObjectExpression)[] {
  return expressionSites(file).flatMap((site) => {
    const { tree } = site.parsed;
    const objectClass = site.owner.class;
    return tree && objectClass && site.holder?.serialized !== false ? [{ ...site, tree, objectClass }] : [];
  });
}
