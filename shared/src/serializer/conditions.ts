/** The expressions in mappings, with the variables that JMS gives them. */
import type { ClassMetadata, Condition, PropertyMetadata } from '../metadata/model';
import { PhpThrow } from '../runtime/errors';
import { known } from '../runtime/opaque';
import type { PhpValue } from '../runtime/value';
import { conditionRefusal, expressionRefusal } from '../shape/evaluator';
import { contextObject } from './bridge/context';
import { metadataObject } from './bridge/metadata';
import { returnError } from './exceptions';
import { contextExclusion } from './exclusion';
import type { Absence, Run } from './run';
import { isProperty, type Frame } from './trail';

const STRATEGY = 'JMS\\Serializer\\Exclusion\\ExpressionLanguageExclusionStrategy';

export function requireEvaluator({ env }: Run, metadata: ClassMetadata): void {
  const refusal = conditionRefusal(env.settings, metadata);
  if (refusal) throw new PhpThrow(refusal.exception, refusal.message, refusal.location);
}

export function evaluateFor(run: Run, expression: Condition, owner: Frame, object: PhpValue): PhpValue {
  const { settings, notes } = run.env;
  if (settings.evaluatesExpressions === 'no' && isProperty(owner)) {
    const { exception, message } = expressionRefusal(owner);
    throw new PhpThrow(exception, message, expression.location);
  }
  if (settings.evaluatesExpressions === 'unknown') {
    const message =
      'The builder is not seen to get an expression evaluator. Code that is not followed may set one, so expressions are evaluated.';
    notes.add({ kind: 'info', message });
  }
  const variables = new Map([
    ['object', object],
    ['context', contextObject(run)],
    [isProperty(owner) ? 'property_metadata' : 'class_metadata', metadataObject(owner)],
  ]);
  return run.env.evaluate(expression, variables);
}

/** The verdict of `Exclude(if)` or `Expose(if)`. */
export function conditionExclusion(run: Run, owner: ClassMetadata | PropertyMetadata): Absence | undefined {
  const condition = owner.excludeIf;
  if (!condition || run.env.settings.evaluatesExpressions === 'no') return undefined;
  const object = run.direction === 'serialize' ? run.trail.objects.at(-1) : undefined;
  const excluded = known(evaluateFor(run, condition, owner, object ?? null));
  if (typeof excluded !== 'boolean') {
    const error = returnError(
      `${STRATEGY}::shouldSkip${isProperty(owner) ? 'Property' : 'Class'}`,
      'bool',
      excluded,
    );
    error.location = condition.location;
    throw error;
  }
  if (!excluded) return undefined;
  return {
    reason: 'condition',
    message: `It is excluded if ${condition.source}.`,
    location: condition.location,
  };
}

/** Why the context or its own condition leaves a property out. Throws `NotEvaluated` if that cannot be told. */
export function propertyExclusion(run: Run, property: PropertyMetadata): Absence | undefined {
  return contextExclusion(run, property) ?? conditionExclusion(run, property);
}
