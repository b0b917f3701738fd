import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { fieldOf, handlersOf, listenersOf, type Subscription } from '../../setup/registrations/subscription';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { entriesOf } from '../../text/value-node';
import { replaceValue } from '../fixes/replace';
import type { CheckedFile, Finding, Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const handlerMissingMethod: Rule = {
  code: 'handler-missing-method',
  severity: 'error',
  what: 'A handler or listener whose method does not exist or is not public.',
  why: 'PHP throws a `TypeError` when JMS calls it. Without `method`, JMS calls `serializeMoneyTojson` and `deserializeMoneyFromjson` for the type `Money`, and `onserializerpostserialize` for the event `serializer.post_serialize`; case does not matter. Without `direction`, a handler is registered for both.',
  example: {
    language: 'php',
    wrong:
      "// The class has only write().\n['type' => 'Money', 'format' => 'json', 'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION]",
    right:
      "['type' => 'Money', 'format' => 'json', 'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION, 'method' => 'write']",
  },
  check: (file) => subscriptionsIn(file).flatMap((subscription) => findingFor(file, subscription) ?? []),
};

function findingFor({ project, path }: CheckedFile, subscription: Subscription): Finding | undefined {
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
  const advice = isHidden
    ? ' Make it public.'
    : written
      ? didYouMean(suggestion)
      : defaultNameAdvice(broken.length < methods.length);
  return {
    location: locate(path, written ?? subscription.entry),
    message: `${shortName(info.name)} has no ${isHidden ? 'public ' : ''}method ${listed}, so PHP throws when JMS calls this ${subscription.kind}.${advice}`,
    related: [{ location: locate(info.summary.file.path, info.summary.nameSpan), message: 'The class' }],
    fixes: () => (written ? replaceValue(path, written, suggestion) : []),
  };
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
