import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { fieldOf, handlersOf, listenersOf, type Subscription } from '../../setup/registrations/subscription';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { entriesOf } from '../../text/value-node';
import { replaceValue } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { mayBeDeserialized } from './deserialized-types';
import { subscriptionsIn } from './subscriptions';

export const handlerMissingMethod: Rule = {
  code: 'handler-missing-method',
  severity: 'error',
  what: 'A handler or listener whose method does not exist or is not public.',
  why: 'PHP throws a `TypeError` when JMS calls it. Without `method`, JMS calls `serializeMoneyTojson` and `deserializeMoneyFromjson` for the type `Money`, and `onserializerpostserialize` for the event `serializer.post_serialize`; case does not matter. Without `direction`, a handler is registered for both. A missing default method for deserializing is only an info where nothing in the project deserializes the type, and so is one in a list that is taken over from a handler of JMS.',
  example: {
    language: 'php',
    wrong:
      "// The class has only write().\n['type' => 'Money', 'format' => 'json', 'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION]",
    right:
      "['type' => 'Money', 'format' => 'json', 'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION, 'method' => 'write']",
  },
  check: whenAny(subscriptionsIn, (subscriptions, file) =>
    subscriptions
      .flatMap((subscription) => findingFor(file, subscription) ?? [])
      // The entries that a loop makes share their place, where only the first finding is shown.
      .sort((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info')),
  ),
};

function findingFor(file: CheckedFile, subscription: Subscription): Finding | undefined {
  const { project, path } = file;
  const registered = [...handlersOf(subscription), ...listenersOf(subscription)];
  const info = found(project.classes.find(registered[0]?.className ?? ''));
  const hasUnreadKeys = entriesOf(subscription.entry).some(({ key }) => key?.kind !== 'string');
  if (
    info?.summary.kind !== 'class' ||
    info.summary.abstract ||
    hasUnreadKeys ||
    info.findMethod('__call').status !== 'missing'
  )
    return undefined;
  const methods = [...new Set(registered.flatMap(({ method }) => method ?? []))];
  const broken = methods.filter((method) => !isCallable(info, method));
  const [first] = broken;
  if (first === undefined) return undefined;

  const written = fieldOf(subscription, 'method');
  const isHidden = info.findMethod(first).status === 'found';
  const suggestion = isHidden
    ? undefined
    : nearest(
        first,
        info.ownMethods.map(({ name }) => name),
      );
  const listed = broken.map((method) => `${method}()`).join(' or ');
  if (subscription.isBorrowed) {
    return {
      location: locate(path, subscription.entry),
      message: `This list also names ${listed}, which ${shortName(info.name)} cannot serve. PHP throws if JMS ever calls it.`,
      severity: 'info',
    };
  }
  const advice = isHidden
    ? ' Make it public.'
    : written
      ? didYouMean(suggestion)
      : defaultNameAdvice(broken.length < methods.length);
  const handlers = handlersOf(subscription).filter(({ method }) => broken.includes(method ?? ''));
  const isIdle =
    !written &&
    handlers.length > 0 &&
    !hasMisnamedReader(file, info) &&
    handlers.every(({ direction, type }) => direction === 'deserialize' && !mayBeDeserialized(project, type));
  const effect = isIdle
    ? 'would throw if the type were deserialized'
    : `throws when JMS calls this ${subscription.kind}`;
  return {
    location: locate(path, written ?? subscription.entry),
    message: `${shortName(info.name)} has no ${isHidden ? 'public ' : ''}method ${listed}, so PHP ${effect}.${advice}`,
    severity: isIdle ? 'info' : 'error',
    related: [{ location: locate(info.summary.file.path, info.summary.nameSpan), message: 'The class' }],
    fixes: () => (written ? replaceValue(path, written, suggestion) : []),
  };
}

/** A method for deserializing that no entry names shows that the author does mean to deserialize. */
function hasMisnamedReader(file: CheckedFile, { ownMethods }: ClassInfo): boolean {
  const named = subscriptionsIn(file)
    .flatMap(handlersOf)
    .map(({ method }) => method?.toLowerCase());
  return ownMethods.some(({ name }) => /^deserialize/i.test(name) && !named.includes(name.toLowerCase()));
}

function isCallable(info: ClassInfo, method: string): boolean {
  const lookup = info.findMethod(method);
  return lookup.status === 'found'
    ? lookup.value.summary.visibility === 'public'
    : lookup.status === 'unknown';
}

function defaultNameAdvice(servesOneDirection: boolean): string {
  return servesOneDirection
    ? ' Without "direction" it is registered for both: add that key, or the method.'
    : ' JMS makes up that name when there is no "method": add that key, or the method.';
}
