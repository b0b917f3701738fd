import type { ClassInfo } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { parseExpression } from '../../../runtime/expression-language/parse';
import { knownFunctions, type ParsedString } from '../../../rules/expressions/expression-sites';
import { syntaxFindings } from '../../../rules/expressions/expression-syntax';
import { unknownFunctions } from '../../../rules/expressions/expression-unknown-function';
import { unknownVariables } from '../../../rules/expressions/expression-unknown-variable';
import { unreachableMembers } from '../../../rules/expressions/object-members';
import type { CheckedFile, Finding, Rule } from '../../../rules/rule';
import { perCheck } from '../../../rules/subjects/per-check';
import { metadataSettings } from '../../../setup';
import { subtypesOf } from '../../../shape/subclasses';
import { expressionIn, expressionSlots } from '../expressions';
import { isHateoas2, usesHateoasBundle } from '../library';
import { checkedRelations } from './checked-relations';

interface RelationExpression extends ParsedString {
  readonly variables: readonly string[] | undefined;
  readonly class: ClassInfo | undefined;
}

/** Undefined where the project may add variables of its own. */
function variablesBeside(project: Project, own: string): string[] | undefined {
  const added = metadataSettings(project).expressionVariables;
  if (!added || project.filesMentioning('ContextVariable(').length > 0) return undefined;
  const container = usesHateoasBundle(project) ? ['container'] : [];
  return [...new Set(['object', 'context', own, 'link_helper', ...container, ...added])];
}

const expressions = perCheck((file): RelationExpression[] => {
  const { project, path } = file;
  return checkedRelations(file).flatMap((checked) =>
    expressionSlots(checked.relation).flatMap(({ role, value }) => {
      const wrapped = expressionIn(value);
      // Hateoas 3 hands a plain condition to JMS, which evaluates it like one of its own.
      const isCondition = role === 'excludeIf' && value.kind === 'string' && !isHateoas2(project);
      const string = wrapped ?? (isCondition ? value.string : undefined);
      if (!string) return [];
      const variables = variablesBeside(project, wrapped ? 'metadata' : 'property_metadata');
      const version = project.composer.installed.get('symfony/expression-language');
      const parsed = parseExpression(string.text, variables, knownFunctions(project), version);
      return [{ path, string, parsed, variables, class: checked.class }];
    }),
  );
});

/** Subclasses inherit relations, and a base class may exist only to be extended: one that has the member is enough. */
function missingMembers(file: CheckedFile, kind: 'method' | 'property'): Finding[] {
  return expressions(file).flatMap((expression) => {
    const { tree } = expression.parsed;
    if (!tree || !expression.class) return [];
    const findingsFor = (objectClass: ClassInfo): Finding[] =>
      unreachableMembers(file.project, { ...expression, tree, objectClass }, kind);
    const findings = findingsFor(expression.class);
    const below = findings.length > 0 ? subtypesOf(file.project, expression.class.name).map(findingsFor) : [];
    return findings.filter(({ location }) =>
      below.every((others) => others.some((other) => other.location.start === location.start)),
    );
  });
}

export const expressionChecks: Record<string, Rule['check']> = {
  'expression-syntax': (file) => expressions(file).flatMap((each) => [...syntaxFindings(each)]),
  'expression-unknown-function': (file) => expressions(file).flatMap((each) => [...unknownFunctions(each)]),
  'expression-unknown-variable': (file) =>
    expressions(file).flatMap((each) => [...unknownVariables(each, each.class, each.variables)]),
  'expression-missing-method': (file) => missingMembers(file, 'method'),
  'expression-missing-property': (file) => missingMembers(file, 'property'),
};
