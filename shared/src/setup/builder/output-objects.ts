import type { ExpressionOf } from '../../php/ast';
import { locate } from '../../text/span';
import { textOf, type ValueNode } from '../../text/value-node';
import { textsOf } from '../bundle/plain-options';
import type { CodeBlock } from '../code/blocks';
import { flagOf } from '../code/nodes';
import { readValue } from '../code/read-value';
import { ATOM, type SerializerSetup, type Settings } from '../serializer-setup';
import { constructorArgument } from './builder-calls';

/** The objects whose constructors take output settings. An argument that cannot be read gives `undefined`. */
const CONSTRUCTORS = new Map<string, (object: ValueNode) => Partial<Settings>>([
  ['JMS\\Serializer\\Handler\\DateHandler', dateSettings],
  ['JMS\\Serializer\\Handler\\EnumHandler', () => ({ enumSupport: true })],
  [
    'JMS\\Serializer\\Handler\\SymfonyUidHandler',
    (handler) => ({
      uidHandler: true,
      uidFormat: given(constructorArgument(handler, 0, 'defaultFormat'), textOf, 'canonical'),
      uidCdata: given(constructorArgument(handler, 1, 'xmlCData'), flagOf, true),
    }),
  ],
  [
    'JMS\\Serializer\\Visitor\\Factory\\JsonDeserializationVisitorFactory',
    (factory) => ({ strictJson: given(constructorArgument(factory, 0, 'strict'), flagOf, false) }),
  ],
]);

function given<Value>(
  argument: ValueNode | undefined,
  read: (node: ValueNode) => Value | undefined,
  otherwise: Value,
): Value | undefined {
  return argument ? read(argument) : otherwise;
}

function dateSettings(handler: ValueNode): Partial<Settings> {
  const dateFormat = given(constructorArgument(handler, 0, 'defaultFormat'), textOf, ATOM);
  const formats = given(constructorArgument(handler, 3, 'defaultDeserializationFormats'), textsOf, []);
  return {
    dateFormat,
    dateTimeZone: given(constructorArgument(handler, 1, 'defaultTimezone'), textOf, 'UTC'),
    dateCdata: given(constructorArgument(handler, 2, 'xmlCData'), flagOf, true),
    dateDeserializationFormats: formats?.length === 0 ? [dateFormat ?? ATOM] : formats,
  };
}

export function applyOutputObject(
  setup: SerializerSetup,
  block: CodeBlock,
  creation: ExpressionOf<'new'>,
): void {
  const changes = CONSTRUCTORS.get(creation.class.resolved)?.(readValue(block, creation));
  if (changes) setup.setIfKnown(changes, creation.class.written, locate(block.file.path, creation));
}
