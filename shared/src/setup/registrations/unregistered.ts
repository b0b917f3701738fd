/** Which of the subscribers that a project declares no serializer is given. */
import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { isPhpPath, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import type { SerializerSetup, Wired } from '../serializer-setup';
import { areSerializersKnown, serializers } from '../serializers';
import { bundles } from '../symfony/bundles';
import { applicationConfigFiles } from '../symfony/configuration';
import { servicesIn } from '../symfony/services';
import { applicationFiles } from '../test-code';
import { mayBeAutoconfigured } from './autoconfiguration';
import type { Subscription } from './subscription';
import { ANY_TAG, isSubscriberTag, TAG_PREFIX } from './tags';

export function isWiredAs({ via, className, path, entry }: Subscription, wired: Wired): boolean {
  if (via === 'subscriber') return wired.className?.toLowerCase() === className?.toLowerCase();
  return via === 'call' && wired.call.path === path && wired.call.end === entry.end;
}

/** The other files of the application that name a class, and not only in an import. */
function filesNaming(project: Project, { name, summary }: ClassInfo): string[] {
  const mention = new RegExp(`^(?!use ).*\\b${shortName(name)}\\b|\\b${shortName(name)} as `, 'm');
  return applicationFiles(project, shortName(name)).filter(
    (path) => path !== summary.file.path && mention.test(project.files.text(path) ?? ''),
  );
}

/** True only where the project's own `services` are all there is to read, and none of them tags the class. */
function isLeftOutOfContainer(project: Project, info: ClassInfo): boolean {
  const { path } = info.summary.file;
  const configuration = [...applicationConfigFiles(project)];
  const services = configuration.flatMap((each) => servicesIn(project, each));
  return (
    services.length > 0 &&
    !bundles(project).some(({ directory }) => directory && isWithin(directory, path)) &&
    !filesNaming(project, info).some((each) => isPhpPath(each) || !configuration.includes(each)) &&
    !mayBeAutoconfigured(project, info) &&
    !services.some(({ className, tags, hasArguments }) =>
      className === undefined
        ? tags.some(isSubscriberTag)
        : className === info.name && (hasArguments || tags.some(isSubscriberTag)),
    ) &&
    !applicationFiles(project, TAG_PREFIX).some(
      (each) => isPhpPath(each) && ANY_TAG.test(project.files.text(each) ?? ''),
    )
  );
}

/** Code in another file than the builders' may register with a serializer that is not seen. */
function isLeftOutOfBuilder(
  project: Project,
  setup: SerializerSetup,
  subscription: Subscription,
  info: ClassInfo | undefined,
): boolean {
  const isOfABuilder = (path: string): boolean =>
    serializers(project).some(({ place }) => place?.path === path);
  if (setup.openParts.has(subscription.kind) || setup.wired.some((wired) => isWiredAs(subscription, wired)))
    return false;
  return subscription.via === 'call'
    ? isOfABuilder(subscription.path)
    : !!info && filesNaming(project, info).every(isOfABuilder);
}

export function isUnregistered(project: Project, subscription: Subscription): boolean {
  const { via, className = '' } = subscription;
  const info = via === 'subscriber' ? found(project.classes.find(className)) : undefined;
  return (
    areSerializersKnown(project) &&
    serializers(project).every((setup) =>
      setup.source === 'bundle'
        ? !!info && isLeftOutOfContainer(project, info)
        : isLeftOutOfBuilder(project, setup, subscription, info),
    )
  );
}
