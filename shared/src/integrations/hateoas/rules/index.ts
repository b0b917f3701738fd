import type { Rule } from '../../../rules/rule';
import { perCheck } from '../../../rules/subjects/per-check';
import { usesHateoas } from '../library';
import { expressionChecks } from './expression-findings';
import { hateoasInvalidProvider } from './hateoas-invalid-provider';
import { hateoasInvalidRouteParameter } from './hateoas-invalid-route-parameter';
import { hateoasMissingExpr } from './hateoas-missing-expr';
import { hateoasMissingRouteParameter } from './hateoas-missing-route-parameter';
import { hateoasRelationsNotLoaded } from './hateoas-relations-not-loaded';
import { hateoasReservedKey } from './hateoas-reserved-key';
import { hateoasTextOutsideExpr } from './hateoas-text-outside-expr';
import { hateoasUnknownRoute } from './hateoas-unknown-route';
import { importChecks } from './import-findings';
import { readingChecks } from './reading-findings';
import { typeChecks } from './type-findings';

export const hateoasRules: readonly Rule[] = [
  hateoasUnknownRoute,
  hateoasMissingRouteParameter,
  hateoasInvalidRouteParameter,
  hateoasMissingExpr,
  hateoasTextOutsideExpr,
  hateoasReservedKey,
  hateoasInvalidProvider,
  hateoasRelationsNotLoaded,
];

const mayHaveRelations = perCheck(({ project }) => usesHateoas(project));

const checksByCode = new Map(
  [...readingChecks, ...importChecks, ...expressionChecks, ...typeChecks].map(([{ code }, check]) => [
    code,
    check,
  ]),
);

/** A rule of the core that also looks at relations: the same mistake keeps the same code.
 * Of two findings in one place the first is shown, and Hateoas's knows better what was meant. */
export function withRelations(rule: Rule): Rule {
  const inRelations = checksByCode.get(rule.code);
  if (!inRelations) return rule;
  return {
    ...rule,
    check: (file) =>
      mayHaveRelations(file) ? [...inRelations(file), ...rule.check(file)] : rule.check(file),
  };
}
