import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { mayMention } from '../../project/files/mentions';
import { TAG_PREFIX } from '../../setup/registrations/tags';
import { type Service, servicesIn, type ServiceTag } from '../../setup/symfony/services';
import { isTestCode } from '../../setup/test-code';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { valueAt } from '../../text/value-node';
import { type CheckedFile, onlyIf, type Rule } from '../rule';

/** The tags that register something, with the interface that the service then needs. */
const TAGS = new Map([
  [`${TAG_PREFIX}handler`, undefined],
  [`${TAG_PREFIX}event_listener`, undefined],
  [`${TAG_PREFIX}subscribing_handler`, 'JMS\\Serializer\\Handler\\SubscribingHandlerInterface'],
  [`${TAG_PREFIX}event_subscriber`, 'JMS\\Serializer\\EventDispatcher\\EventSubscriberInterface'],
]);
const MAY_TAG = /jms_serializer\.\w*(?:hand|sub|list|event)/;

const mayHaveTag = mayMention(TAG_PREFIX);

export const invalidServiceTag: Rule = {
  code: 'invalid-service-tag',
  severity: 'error',
  what: "A subscriber's tag on a class without JMS's interface, or a misspelt tag.",
  why: 'The bundle throws while the container is built. A misspelt tag registers nothing, which is a warning.',
  example: {
    language: 'yaml',
    wrong: 'tags: [jms_serializer.subscriber_handler]',
    right: 'tags: [jms_serializer.subscribing_handler]',
  },
  check: onlyIf(
    ({ project, path }) => mayHaveTag(project, path),
    function* (file) {
      const { project, path, text } = file;
      if (!MAY_TAG.test(text) || isTestCode(project, path)) return;
      for (const service of servicesIn(project, path)) {
        for (const tag of service.tags.filter(({ name }) => name.startsWith(TAG_PREFIX))) {
          const location = locate(path, valueAt(tag.attributes, 'name') ?? tag.attributes);
          const meant = TAGS.has(tag.name) ? undefined : nearest(tag.name, TAGS.keys());
          const fault = faultAboutClass(file, service, tag);
          if (fault) yield { location, message: fault };
          if (meant === undefined) continue;
          const message = `The bundle has no tag "${tag.name}", so it does not register this service.`;
          yield { location, message: message + didYouMean(meant), severity: 'warning' };
        }
      }
    },
  ),
};

function faultAboutClass(
  { project }: CheckedFile,
  { className }: Service,
  { name }: ServiceTag,
): string | undefined {
  const required = TAGS.get(name);
  const info = required && className ? found(project.classes.find(className)) : undefined;
  if (!required || info?.summary.kind !== 'class' || info.summary.abstract || info.isA(required) !== 'no')
    return undefined;
  return `${shortName(info.name)} does not implement ${required}, so the bundle throws on this tag. Implement it, or remove the tag.`;
}
