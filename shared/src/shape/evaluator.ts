/** What JMS throws at expressions while it has no evaluator for them. */
import type { Thrown } from '../metadata/declaration';
import type { ClassMetadata, PropertyMetadata } from '../metadata/model';
import type { OutputSettings } from '../setup/settings';
import type { Location } from '../text/span';

const exception = 'JMS\\Serializer\\Exception\\ExpressionLanguageRequiredException';

export function expressionRefusal({ name, className }: Pick<PropertyMetadata, 'name' | 'className'>): Thrown {
  const message = `The property ${name} on ${className} requires the expression accessor strategy to be enabled.`;
  return { exception, message };
}

/** JMS refuses a class with conditions, as far as it notices them. It ignores the others. */
export function conditionRefusal(
  { evaluatesExpressions }: OutputSettings,
  { usingExpression, properties, class: info }: ClassMetadata,
): (Thrown & { readonly location?: Location }) | undefined {
  if (!usingExpression || evaluatesExpressions !== 'no') return undefined;
  const message = `To use conditional exclude/expose in ${info.name} you must configure the expression language.`;
  return { exception, message, location: properties.find(({ excludeIf }) => excludeIf)?.excludeIf?.location };
}
