import { directionsOf, fieldOf, type Subscription } from '../../setup/registrations/subscription';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { entriesOf, keyOf, textOf } from '../../text/value-node';
import { replaceValue } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';

const REQUIRED = { handler: ['type', 'format'], listener: ['event'] };
const OPTIONAL = {
  handler: ['direction', 'method', 'priority'],
  listener: ['class', 'interface', 'format', 'method', 'priority'],
};

export const invalidRegistration: Rule = {
  code: 'invalid-registration',
  severity: 'error',
  what: 'A handler without `type` or `format`, a listener without `event`, a wrong `direction`, or a misspelled key.',
  why: 'JMS throws while the serializer or the container is built. A misspelled optional key is ignored, which is a warning.',
  example: {
    language: 'php',
    wrong: "['type' => 'Money', 'method' => 'convert']",
    right: "['type' => 'Money', 'format' => 'json', 'method' => 'convert']",
  },
  check: (file) =>
    subscriptionsIn(file).flatMap((subscription) => [
      ...keyFindings(subscription),
      ...directionFindings(subscription),
    ]),
};

function* keyFindings(subscription: Subscription): Iterable<Finding> {
  const { kind, entry, path, via } = subscription;
  if (via === 'call' || entriesOf(entry).some(({ key }) => key?.kind !== 'string')) return;
  const known = [...REQUIRED[kind], ...OPTIONAL[kind]];
  const absent = new Set(known.filter((name) => !fieldOf(subscription, name)));
  for (const field of entriesOf(entry)) {
    const name = keyOf(field) ?? '';
    const meant =
      known.includes(name) || name === 'name' || name === 'instance' ? undefined : nearest(name, absent);
    if (!field.key || meant === undefined) continue;
    const { key } = field;
    const isRequired = REQUIRED[kind].includes(meant);
    absent.delete(meant);
    yield {
      location: locate(path, key),
      message: `JMS does not read "${name}"${isRequired ? `, and throws for a ${kind} without "${meant}"` : ''}.${didYouMean(meant)}`,
      severity: isRequired ? 'error' : 'warning',
      fixes: () => replaceValue(path, key, meant),
    };
  }
  const missing = REQUIRED[kind].filter((name) => absent.has(name)).map((name) => `"${name}"`);
  if (missing.length > 0)
    yield {
      location: locate(path, entry),
      message: `This ${kind} has no ${missing.join(' and no ')}, so JMS throws. Add it.`,
    };
}

function* directionFindings(subscription: Subscription): Iterable<Finding> {
  const written = fieldOf(subscription, 'direction');
  if (subscription.kind !== 'handler' || !written || directionsOf(subscription).length > 0) return;
  const isTag = subscription.via === 'tag';
  const valid = isTag
    ? '"serialization" or "deserialization"'
    : 'GraphNavigatorInterface::DIRECTION_SERIALIZATION or DIRECTION_DESERIALIZATION';
  const meant = /^de/i.test(textOf(written) ?? '') ? 'deserialization' : 'serialization';
  yield {
    location: locate(subscription.path, written),
    message: `This is not a direction, so JMS ${isTag ? 'throws' : 'throws or never calls the handler'}. Use ${valid}.`,
    fixes: () => (isTag ? replaceValue(subscription.path, written, meant) : []),
  };
}
