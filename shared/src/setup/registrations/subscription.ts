import { shortName } from '../../php/names';
import { locate, type Location } from '../../text/span';
import { integerOf, isNull, textOf, valueAt, type ValueNode } from '../../text/value-node';
import type { Callable, Direction, HandlerRegistration, ListenerRegistration } from '../settings';

/** One entry of `getSubscribingMethods()` or `getSubscribedEvents()`, or a tag or a call in the same shape. */
export interface Subscription {
  readonly kind: 'handler' | 'listener';
  readonly via: 'subscriber' | 'tag' | 'call';
  /** An array with keys such as `type`, `format` and `method`; unknown when it is computed. */
  readonly entry: ValueNode;
  readonly path: string;
  readonly className: string | undefined;
  /** The expression that yields the object, or the closure, where set-up code shows it. */
  readonly creation?: Location;
  readonly closure?: Location;
  /** It comes with the whole list of one of JMS's own subscribers, of which the class may need only a part. */
  readonly isBorrowed?: boolean;
}

/** A handler or listener of which it is not known when JMS calls it. */
export interface UnreadSubscription {
  /** Absent for a subscriber that cannot be read at all. */
  readonly kind?: Subscription['kind'];
  readonly message: string;
  readonly directions: readonly Direction[];
  readonly location?: Location;
}

export const BOTH: readonly Direction[] = ['deserialize', 'serialize'];
const DIRECTIONS = new Map<string | number | undefined, Direction>([
  [1, 'serialize'],
  [2, 'deserialize'],
  ['serialization', 'serialize'],
  ['deserialization', 'deserialize'],
]);

/** JMS treats a null like an absent key. */
export function fieldOf({ entry }: Subscription, key: string): ValueNode | undefined {
  const value = valueAt(entry, key);
  return isNull(value) ? undefined : value;
}

/** A tag names its direction, and code gives the navigator's constant. Empty for a wrong one. */
export function directionsOf(subscription: Subscription): readonly Direction[] {
  const written = fieldOf(subscription, 'direction');
  if (!written || written.kind === 'unknown') return BOTH;
  const direction = DIRECTIONS.get(
    subscription.via === 'tag' ? textOf(written)?.toLowerCase() : integerOf(written),
  );
  return direction ? [direction] : [];
}

/** The place of a handler's type or a listener's event, if that is computed. */
export function computedSubject(subscription: Subscription): ValueNode | undefined {
  const subject =
    fieldOf(subscription, subscription.kind === 'handler' ? 'type' : 'event') ?? subscription.entry;
  return subject.kind === 'unknown' ? subject : undefined;
}

export function unreadOf(subscription: Subscription): UnreadSubscription[] {
  const { kind, className, path } = subscription;
  const subject = computedSubject(subscription);
  if (!subject) return [];
  const owner = className === undefined ? '' : ` of ${className}`;
  return [
    {
      kind,
      message: `A ${kind}${owner} computes its ${kind === 'handler' ? 'type' : 'event'}.`,
      directions: directionsOf(subscription),
      location: locate(path, subject),
    },
  ];
}

function methodOf(subscription: Subscription, byDefault: string): string | undefined {
  const written = fieldOf(subscription, 'method');
  return written || subscription.via === 'call' ? textOf(written) : byDefault;
}

function calleeOf({ className, creation, closure }: Subscription): Callable {
  return { className, ...(creation && { creation }), ...(closure && { closure }) };
}

export function handlersOf(subscription: Subscription): HandlerRegistration[] {
  const [typeNode, formatNode] = [fieldOf(subscription, 'type'), fieldOf(subscription, 'format')];
  const type = textOf(typeNode);
  if (subscription.kind !== 'handler' || !typeNode || type === undefined || !formatNode) return [];
  const written = textOf(formatNode);
  const isCertain = written !== undefined && fieldOf(subscription, 'direction')?.kind !== 'unknown';
  return (written === undefined ? ['json', 'xml'] : [written]).flatMap((format) =>
    directionsOf(subscription).map((direction) => ({
      type,
      direction,
      format,
      // What may not apply must not be run.
      ...(isCertain && calleeOf(subscription)),
      method: methodOf(
        subscription,
        `${direction}${shortName(type)}${direction === 'serialize' ? 'To' : 'From'}${format}`,
      ),
      priority: integerOf(fieldOf(subscription, 'priority')) ?? 0,
      location: locate(subscription.path, typeNode),
    })),
  );
}

export function listenersOf(subscription: Subscription): ListenerRegistration[] {
  const eventNode = fieldOf(subscription, 'event');
  const event = textOf(eventNode);
  if (subscription.kind !== 'listener' || !eventNode || event === undefined) return [];
  const limits = ['class', 'interface', 'format'].map((key) => fieldOf(subscription, key));
  const [forClass, forInterface, format] = limits.map(textOf);
  return [
    {
      event,
      forClass,
      forInterface,
      format,
      ...(limits.every((limit) => limit?.kind !== 'unknown') && calleeOf(subscription)),
      method: methodOf(subscription, `on${event.replace(/[_.]/g, '')}`),
      priority: integerOf(fieldOf(subscription, 'priority')) ?? 0,
      location: locate(subscription.path, eventNode),
    },
  ];
}
