import type { Project } from '../../project/project';
import { fieldOf, listenersOf, type Subscription } from '../../setup/registrations/subscription';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { textOf, type ValueNode } from '../../text/value-node';
import { lookUpType } from '../../types/lookup';
import { nearestClass } from '../advice/class-names';
import { alternatives } from '../advice/wording';
import { replaceValue } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';
import { whyUnreached } from './unreached-listeners';

const EVENTS = ['pre_serialize', 'post_serialize', 'pre_deserialize', 'post_deserialize'].map(
  (name) => `serializer.${name}`,
);

export const listenerNeverCalled: Rule = {
  code: 'listener-never-called',
  severity: 'warning',
  what: 'A listener for an event that JMS does not dispatch, for a class that no object has, or for one that a handler takes over.',
  why: 'JMS compares the names of the event and the class as they are written, and sends no `post_serialize` or `post_deserialize` for a value that a handler converts.',
  example: {
    language: 'php',
    wrong: "['event' => 'post_serialize', 'method' => 'addLinks']",
    right: "['event' => 'serializer.post_serialize', 'method' => 'addLinks']",
  },
  check: (file) =>
    subscriptionsIn(file)
      .filter(({ kind }) => kind === 'listener')
      .flatMap(
        (subscription) => unknownEvent(subscription) ?? unmatchedClass(file.project, subscription) ?? [],
      ),
};

function finding(
  { path }: Subscription,
  node: ValueNode,
  cause: string,
  meant: string | undefined,
  advice = '',
): Finding {
  return {
    location: locate(path, node),
    message: `${cause}, so this listener is never called.${didYouMean(meant) || advice}`,
    fixes: () => replaceValue(path, node, meant),
  };
}

/** A project may dispatch events of its own, so only a name that poses as one of JMS's is reported. */
function unknownEvent(subscription: Subscription): Finding | undefined {
  const node = fieldOf(subscription, 'event');
  const event = textOf(node);
  if (!node || event === undefined || EVENTS.includes(event)) return undefined;
  const meant =
    nearest(event, EVENTS) ??
    EVENTS.find((known) => known.endsWith(`.${event}`) || `jms_${known}` === event) ??
    nearest(`serializer.${event}`, EVENTS);
  if (meant === undefined && !/^serializer\.(pre|post|on|before|after)/.test(event)) return undefined;
  return finding(
    subscription,
    node,
    `JMS has no event "${event}"`,
    meant,
    ` It has ${alternatives(EVENTS)}.`,
  );
}

function unmatchedClass(project: Project, subscription: Subscription): Finding | undefined {
  const node = fieldOf(subscription, 'class');
  const name = textOf(node);
  if (!node || !name?.includes('\\')) return undefined;
  if (name.startsWith('\\'))
    return finding(subscription, node, "An object's class has no leading backslash", name.slice(1));
  if (lookUpType(project, name).kind !== 'missing') {
    const [cause, advice] = listenersOf(subscription).flatMap((each) => whyUnreached(project, each) ?? []);
    return cause === undefined ? undefined : finding(subscription, node, cause, undefined, ` ${advice}`);
  }
  return finding(subscription, node, `The class ${name} does not exist`, nearestClass(project, name));
}
