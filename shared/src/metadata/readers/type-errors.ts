import type { OptionId } from '../catalogue/option';
import type { Thrown } from '../declaration';
import { typeError } from '../exceptions';

const CLASS = 'JMS\\Serializer\\Metadata\\ClassMetadata';
const EXPRESSION =
  'JMS\\Serializer\\Metadata\\Driver\\AnnotationOrAttributeDriver::parseExpression(): Argument #1 ($expression)';

/** The drivers check few values themselves: a wrong one fails at the typed parameter that it is handed to. */
const RECEIVERS: Partial<Record<OptionId, string>> = {
  type: 'JMS\\Serializer\\Type\\Parser::parse(): Argument #1 ($string)',
  exclusionPolicy: 'strtoupper(): Argument #1 ($string)',
  accessType: 'JMS\\Serializer\\Metadata\\PropertyMetadata::setAccessor(): Argument #1 ($type)',
  accessorOrder: `${CLASS}::setAccessorOrder(): Argument #1 ($order)`,
  customOrder: `${CLASS}::setAccessorOrder(): Argument #2 ($customOrder)`,
  discriminatorMap: `${CLASS}::setDiscriminator(): Argument #2 ($map)`,
  discriminatorGroups: `${CLASS}::setDiscriminator(): Argument #3 ($groups)`,
  xmlNamespaces: `${CLASS}::registerNamespace(): Argument #1 ($uri)`,
  name: 'JMS\\Serializer\\Metadata\\ExpressionPropertyMetadata::__construct(): Argument #2 ($fieldName)',
  expression: EXPRESSION,
  excludeIf: EXPRESSION,
};

/** What PHP throws when an option's value has the wrong type, if it throws while metadata is loaded. */
export function wrongTypeError(
  option: OptionId | undefined,
  wanted: string,
  given: string,
): Thrown | undefined {
  const receiver = option && RECEIVERS[option];
  return receiver ? typeError(`${receiver} must be of type ${wanted}, ${given} given`) : undefined;
}
