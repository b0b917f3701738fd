import { shortName } from '../../php/names';
import { ATOM } from '../../runtime/date/format';
import type { Location } from '../../text/span';
import { argumentNode, flagOf, textOf, type ValueNode } from '../../text/value-node';
import { textsOf } from '../code/node-values';
import type { SerializerSetup, Settings } from '../serializer-setup';

/** The objects whose constructors take output settings. An argument that cannot be read gives `undefined`. */
const CONSTRUCTORS = new Map<string, (object: ValueNode) => Partial<Settings>>([
  ['JMS\\Serializer\\Handler\\DateHandler', dateSettings],
  [
    'JMS\\Serializer\\Handler\\SymfonyUidHandler',
    (handler) => ({
      uidFormat: given(argumentNode(handler, 0, 'defaultFormat'), textOf, 'canonical'),
      uidCdata: given(argumentNode(handler, 1, 'xmlCData'), flagOf, true),
    }),
  ],
  [
    'JMS\\Serializer\\Visitor\\Factory\\JsonDeserializationVisitorFactory',
    (factory) => ({ strictJson: given(argumentNode(factory, 0, 'strict'), flagOf, false) }),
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
  const dateFormat = given(argumentNode(handler, 0, 'defaultFormat'), textOf, ATOM);
  const formats = given(argumentNode(handler, 3, 'defaultDeserializationFormats'), textsOf, []);
  return {
    dateFormat,
    dateTimeZone: given(argumentNode(handler, 1, 'defaultTimezone'), textOf, 'UTC'),
    dateCdata: given(argumentNode(handler, 2, 'xmlCData'), flagOf, true),
    dateDeserializationFormats: formats?.length === 0 ? [dateFormat ?? ATOM] : formats,
  };
}

export function applyOutputObject(setup: SerializerSetup, object: ValueNode, origin: Location): void {
  if (object.kind !== 'object') return;
  const changes = CONSTRUCTORS.get(object.className)?.(object);
  if (changes) setup.setIfKnown(changes, shortName(object.className), origin);
}
