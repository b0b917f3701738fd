import type { Project } from '../../project/project';
import { areSerializersKnown, serializers } from '../../setup/serializers';
import { isTestCode } from '../../setup/test-code';
import type { Location } from '../../text/span';
import { leakOf } from '../advice/leaks';
import { type Rule, whenAny } from '../rule';
import { expressionSites } from '../expressions/expression-sites';

export const expressionWithoutEvaluator: Rule = {
  code: 'expression-without-evaluator',
  severity: 'error',
  what: 'An expression in a project whose serializer cannot evaluate any.',
  why: "A builder needs `setExpressionEvaluator()`, and the bundle the package `symfony/expression-language`. Without them JMS throws on a virtual property's `exp`, and on a property's condition in a class without a parent. It ignores a condition in a subclass or on a class, so that the field leaks, which is a warning.",
  example: {
    language: 'php',
    wrong: 'SerializerBuilder::create()->build();',
    right:
      'SerializerBuilder::create()\n    ->setExpressionEvaluator(new ExpressionEvaluator(new ExpressionLanguage()))\n    ->build();',
  },
  check: whenAny(expressionSites, function* (sites, { project, path }) {
    const [main, ...others] = serializers(project);
    if (!main || [main, ...others].some(({ settings }) => settings.evaluatesExpressions !== 'no')) return;
    if (isTestCode(project, path)) return;
    const remedy =
      main.source === 'bundle'
        ? 'Run "composer require symfony/expression-language".'
        : 'Call setExpressionEvaluator() on the builder.';
    for (const { declaration, owner, holder } of sites) {
      if (!owner.metadata || holder?.serialized === false) continue;
      const throws =
        declaration.option === 'expression' || (holder !== undefined && owner.metadata.usingExpression);
      const consequence = throws
        ? 'throws on this expression.'
        : `ignores this condition.${leakOf(holder ? [holder.member.name] : [])}`;
      yield {
        location: declaration.whole,
        message: `The project's serializer has no expression evaluator, so JMS ${consequence} ${remedy}`,
        severity: areSerializersKnown(project) ? (throws ? 'error' : 'warning') : 'info',
        related: placesOf(project).map((location) => ({ location, message: remedy })),
      };
    }
  }),
};

function placesOf(project: Project): Location[] {
  return serializers(project).flatMap(
    ({ origins, place }) => origins.get('evaluatesExpressions') ?? place ?? [],
  );
}
