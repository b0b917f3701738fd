import { derived } from '../../incremental/derived';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { serializers } from '../serializers';
import { projectConfig } from '../project-config';
import { projectFact } from '../project-fact';
import type { Registrations } from '../settings';
import { isTestCode } from '../test-code';
import { CALL_WORDS, registeringCalls } from './calls';
import { legacyHandlers } from './legacy-handlers';
import { listPackages, packageFiles, packageTypes, unreadPackages } from '../packages';
import { isOutranked } from './outranked';
import { classesAround, SUBSCRIBER_WORDS, subscriptionsOfClass } from './subscribers';
import {
  BOTH,
  computedSubject,
  handlersOf,
  listenersOf,
  type Subscription,
  unreadOf,
  type UnreadSubscription,
} from './subscription';
import { TAG_PREFIX, taggedSubscribers, tagSubscriptions } from './tags';
import { isUnregistered, isWiredAs } from './unregistered';

/** Built-in types that are not classes. They keep their meaning when only a test or an unused package handles them. */
const BUILT_IN_TYPE = /^(enum|union|array|list|iterable|ArrayCollection)$/;
const MODELLED_CLASS = /^(JMS\\Serializer(Bundle)?|Hateoas|Consistence|Bazinga\\Bundle\\HateoasBundle)\\/;

interface Discovery {
  /** In registration order. */
  readonly subscriptions: readonly Subscription[];
  /** Classes that are registered by name and cannot be read. */
  readonly unreadClasses: readonly string[];
}

function discover(project: Project, filesWith: (words: readonly string[]) => readonly string[]): Discovery {
  const [tagFiles, callFiles] = [filesWith([TAG_PREFIX]), filesWith(CALL_WORDS)];
  const calls = callFiles.map((path) => registeringCalls(project, path));
  const called = calls.flatMap(({ subscribers }) => subscribers);
  const tagged = tagFiles.flatMap((path) => taggedSubscribers(project, path));
  const declared = Array.from(classesAround(project, filesWith(SUBSCRIBER_WORDS)), ({ name }) => name);
  // Only calls fix an order. The others go by name, as a container finds them.
  const others = [...tagged, ...declared].filter((name) => !called.includes(name)).sort();
  const classes = [...new Set([...others, ...called])].filter((name) => !MODELLED_CLASS.test(name));
  return {
    subscriptions: [
      ...tagFiles.flatMap((path) => tagSubscriptions(project, path)),
      ...classes.flatMap((name) => subscriptionsOfClass(project, name)),
      ...calls.flatMap(({ subscriptions }) => subscriptions),
    ],
    unreadClasses: classes.filter((name) => project.classes.find(name).status === 'unknown'),
  };
}

function ownFilesWith(project: Project, words: readonly string[]): string[] {
  return [...new Set(words.flatMap((word) => project.filesMentioning(word)))].sort();
}

/** What the project's own files register, tests included. */
export const ownDiscovery = derived((project: Project) =>
  discover(project, (words) => ownFilesWith(project, words)),
);

const packageDiscovery = derived((project: Project) =>
  discover(project, (words) =>
    packageFiles(project).filter((path) => words.some((word) => project.files.text(path)?.includes(word))),
  ),
);

/** A package's subscribers count where a container registers them; a builder takes only those that it is given. */
function activeSubscriptions(project: Project): Subscription[] {
  const own = ownDiscovery(project).subscriptions.filter(
    (subscription) => !belongsToTests(project, subscription) && !isUnregistered(project, subscription),
  );
  if (!usesBundle(project)) return inWiredOrder(project, own);
  const ownClasses = new Set(own.map(({ className }) => className));
  const tagged = new Set(
    packageFiles(project).flatMap((path) =>
      path.endsWith('.php') && !path.includes('/config/') ? [] : taggedSubscribers(project, path),
    ),
  );
  const fromPackages = packageDiscovery(project).subscriptions.filter(
    ({ via, className }) =>
      !ownClasses.has(className) && (via === 'tag' || (via === 'subscriber' && tagged.has(className ?? ''))),
  );
  return [...fromPackages, ...own];
}

/** What the builders are seen to register comes last and so wins, the main one's last of all. */
function inWiredOrder(project: Project, own: readonly Subscription[]): Subscription[] {
  const known = new Set([...own, ...packageDiscovery(project).subscriptions]);
  const wired = new Map<Subscription, Subscription>();
  for (const given of serializers(project)
    .toReversed()
    .flatMap((setup) => setup.wired)) {
    for (const subscription of [...known].filter((each) => isWiredAs(each, given))) {
      wired.delete(subscription);
      wired.set(subscription, given.creation ? { ...subscription, creation: given.creation } : subscription);
    }
  }
  return [...own.filter((subscription) => !wired.has(subscription)), ...wired.values()];
}

function belongsToTests(project: Project, { path, className }: Subscription): boolean {
  const lookup = project.classes.find(className ?? '');
  return (
    isTestCode(project, path) ||
    (lookup.status === 'found' && isTestCode(project, lookup.value.summary.file.path))
  );
}

/** An own subscriber outside the tests that no serializer is given: its types have no handler. */
export function isLeftOutByApplication(project: Project, subscription: Subscription): boolean {
  return (
    ownDiscovery(project).subscriptions.includes(subscription) &&
    !belongsToTests(project, subscription) &&
    isUnregistered(project, subscription)
  );
}

function usesBundle(project: Project): boolean {
  return serializers(project)[0]?.source === 'bundle';
}

export const registrations = projectFact((project): Registrations => {
  const active = activeSubscriptions(project);
  const all = [...ownDiscovery(project).subscriptions, ...packageDiscovery(project).subscriptions];
  // Only the bundle heeds priorities: the lowest number wins among handlers, and comes first among listeners.
  const byPriority = usesBundle(project) ? 1 : 0;
  const handlers = active
    .flatMap((subscription) =>
      handlersOf(subscription).filter((handler) => !isOutranked(project, subscription, handler)),
    )
    .sort((a, b) => byPriority * (b.priority - a.priority));
  const handled = new Set(handlers.map(({ type }) => type));
  const inactiveTypes = all
    .filter((subscription) => !isLeftOutByApplication(project, subscription))
    .flatMap(handlersOf)
    .map(({ type }) => type)
    .filter((type) => !handled.has(type) && !BUILT_IN_TYPE.test(type));
  return {
    handlers,
    listeners: active.flatMap(listenersOf).sort((a, b) => byPriority * (a.priority - b.priority)),
    knownTypes: new Set([
      ...projectConfig(project).knownTypes,
      ...packageTypes(project),
      ...legacyHandlers(project).flatMap(({ types }) => types),
      ...inactiveTypes.filter((type) => project.classes.find(type).status !== 'found'),
    ]),
    unknowns: unknownsOf(project, all),
  };
});

function unreadClassMessage(name: string): string {
  return `The subscriber ${name} cannot be read.`;
}

/** What the application registers beside `registrations()`. */
export const unreadSubscriptions = projectFact((project): readonly UnreadSubscription[] => {
  const { unreadClasses } = discover(project, (words) =>
    ownFilesWith(project, words).filter((path) => !isTestCode(project, path)),
  );
  // One for each class and direction, however many formats it serves.
  const computed = activeSubscriptions(project)
    .flatMap(unreadOf)
    .filter(({ message, directions }, index, all) =>
      directions.some(
        (direction) =>
          all.findIndex((other) => other.message === message && other.directions.includes(direction)) ===
          index,
      ),
    );
  return [
    ...computed,
    ...unreadClasses.map((name) => ({ message: unreadClassMessage(name), directions: BOTH })),
  ];
});

function unknownsOf(project: Project, subscriptions: readonly Subscription[]): string[] {
  const computed = subscriptions
    .filter((subscription) => subscription.kind === 'handler' && computedSubject(subscription))
    .map(({ path }) => path);
  const legacy = legacyHandlers(project)
    .filter(({ types }) => types.length === 0)
    .map(({ path }) => path);
  const packages = unreadPackages(project);
  return [
    ...(project.composer.manifestPath
      ? []
      : ['There is no composer.json to say which packages add handlers.']),
    ...(packages.length > 0
      ? [`Packages that are not installed may add handlers: ${listPackages(packages)}.`]
      : []),
    ...(serializers(project).some(({ unknowns }) => unknowns.some(({ subject }) => subject === 'handlers'))
      ? ['A builder is given a subscriber of an anonymous class.']
      : []),
    ...ownDiscovery(project).unreadClasses.map(unreadClassMessage),
    ...[...new Set([...computed, ...legacy])].map(
      (path) => `${relativePath(project.root, path)} computes the types that it handles.`,
    ),
  ];
}
