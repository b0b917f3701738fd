import type { Project } from '../project/project';
import { type ParsedExpression, parseExpression } from '../runtime/expression-language/parse';
import { metadataSettings, registrations } from '../setup';
import { projectFact } from '../setup/project-fact';

/** The variables that every expression in a mapping may use. */
export const EXPRESSION_VARIABLES = ['context', 'property_metadata', 'object'];

/** What the bundle and Hateoas add to Symfony's own functions. */
export const LIBRARY_FUNCTIONS = ['service', 'parameter', 'is_granted', 'link'];

/** As JMS parses an expression when it loads a mapping: a name that nothing provides is an error. */
export function parseMappedExpression(project: Project, source: string): ParsedExpression {
  const version = project.composer.installed.get('symfony/expression-language');
  return parseExpression(source, knownVariables(project), knownFunctions(project), version);
}

export function knownVariables(project: Project): string[] | undefined {
  const added = metadataSettings(project).expressionVariables;
  return added && [...EXPRESSION_VARIABLES, ...added];
}

/** Undefined where the project or one of its packages may register functions. */
export function knownFunctions(project: Project): readonly string[] | undefined {
  return functions(project).known;
}

const functions = projectFact((project: Project) => {
  const registers = ['ExpressionFunction', 'ExpressionLanguage'].some((word) =>
    project
      .filesMentioning(word)
      .some((path) =>
        /register|addFunction|ExpressionFunction|[pP]rovider/.test(project.files.text(path) ?? ''),
      ),
  );
  return { known: registers || registrations(project).unknowns.length > 0 ? undefined : LIBRARY_FUNCTIONS };
});
