/** What JMS's handlers subscribe to, for a project's handlers that build on their lists. */
import type { NativeClass } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { classMethods, staticMethod } from '../define';
import { ARRAY_COLLECTION } from './array-collection';

export const HANDLERS = 'JMS\\Serializer\\Handler\\';

export const COLLECTION_TYPES = [
  'ArrayCollection',
  ARRAY_COLLECTION,
  'Doctrine\\ORM\\PersistentCollection',
  'Doctrine\\ODM\\MongoDB\\PersistentCollection',
  'Doctrine\\ODM\\PHPCR\\PersistentCollection',
];

const FORMATS = ['json', 'xml'];
const [WRITE, READ] = [1n, 2n];

type Subscription = Record<string, PhpValue>;

/** Symfony's `DatePoint` is left out: JMS lists it only where its class can be loaded. */
const DATES = FORMATS.flatMap((format): Subscription[] => [
  ...['DateTime', 'DateTimeImmutable', 'DateInterval'].flatMap((type): Subscription[] => [
    { type, direction: READ, format },
    { type, format, direction: WRITE, method: `serialize${type}` },
  ]),
  {
    type: 'DateTimeInterface',
    direction: READ,
    format,
    method: `deserializeDateTimeFrom${format === 'xml' ? 'Xml' : 'Json'}`,
  },
  { type: 'DateTimeInterface', direction: WRITE, format, method: 'serializeDateTimeInterface' },
]);

const COLLECTIONS = COLLECTION_TYPES.flatMap((type) =>
  FORMATS.flatMap((format) => [
    { direction: WRITE, type, format, method: 'serializeCollection' },
    { direction: READ, type, format, method: 'deserializeCollection' },
  ]),
);

const ENUMS = FORMATS.flatMap((format) => [
  { type: 'enum', direction: READ, format, method: 'deserializeEnum' },
  { type: 'enum', format, direction: WRITE, method: 'serializeEnum' },
]);

function subscribing(shortName: string, subscriptions: readonly Subscription[]): NativeClass {
  const name = HANDLERS + shortName;
  const list = staticMethod('getSubscribingMethods', {}, () =>
    PhpArray.list(subscriptions.map((fields) => PhpArray.from(Object.entries(fields)))),
  );
  return {
    name,
    interfaces: [`${HANDLERS}SubscribingHandlerInterface`],
    ...classMethods(name, [], [list]),
  };
}

export const subscribingDates = subscribing('DateHandler', DATES);
export const subscribingCollections = subscribing('ArrayCollectionHandler', COLLECTIONS);
export const subscribingEnums = subscribing('EnumHandler', ENUMS);
