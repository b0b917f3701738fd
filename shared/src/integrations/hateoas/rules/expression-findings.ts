import { knownFunctions } from '../../../metadata/expressions';
import type { ClassInfo } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { expressionMissingMethod } from '../../../rules/expressions/expression-missing-method';
import { expressionMissingProperty } from '../../../rules/expressions/expression-missing-property';
import { parseExpression } from '../../../runtime/expression-language/parse';
import type { ParsedString } from '../../../rules/expressions/expression-sites';
import { expressionSyntax, syntaxFindings } from '../../../rules/expressions/expression-syntax';
import {
  expressionUnknownFunction,
  unknownFunctions,
} from '../../../rules/expressions/expression-unknown-function';
import {
  expressionUnknownVariable,
  unknownVariables,
} from '../../../rules/expressions/expression-unknown-variable';
import { unreachableMembers } from '../../../rules/expressions/object-members';
import type { CheckedFile, Finding, RuleExtension } from '../../../rules/rule';
import { perCheck } from '../../../rules/subjects/per-check';
import { metadataSettings } from '../../../setup';
import { subtypesOf } from '../../../project/classes/subtypes';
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

export const expressionChecks: readonly RuleExtension[] = [
  [expressionSyntax, (file) => expressions(file).flatMap((each) => [...syntaxFindings(each)])],
  [expressionUnknownFunction, (file) => expressions(file).flatMap((each) => [...unknownFunctions(each)])],
  [
    expressionUnknownVariable,
    (file) => expressions(file).flatMap((each) => [...unknownVariables(each, each.class, each.variables)]),
  ],
  [expressionMissingMethod, (file) => missingMembers(file, 'method')],
  [expressionMissingProperty, (file) => missingMembers(file, 'property')],
];
