import { derivedByKey } from '../../incremental/derived';
import { shortName } from '../../php/names';
import type { Attribute, ClassSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { arrayNode, entriesOf, itemsOf, textOf, valueAt } from '../../text/value-node';
import { argumentOf } from '../code/blocks';
import { readValue } from '../code/read-value';
import { type ServiceTag, servicesIn, tagOf } from '../symfony/services';
import type { Subscription } from './subscription';

export const TAG_PREFIX = 'jms_serializer.';

const KINDS = new Map<string, Subscription['kind']>([
  ['jms_serializer.handler', 'handler'],
  ['jms_serializer.event_listener', 'listener'],
]);
const SUBSCRIBER_TAGS = ['jms_serializer.subscribing_handler', 'jms_serializer.event_subscriber'];
export const ANY_TAG = /jms_serializer\.(handler|event_listener|subscribing_handler|event_subscriber)\b/;

interface Tagged {
  readonly className: string | undefined;
  readonly tags: readonly ServiceTag[];
}

function tagsOfAttribute(project: Project, source: ClassSummary, attribute: Attribute): ServiceTag[] {
  const block = { project, file: source.file, source, statements: [] };
  const kind = shortName(attribute.name.resolved);
  if (kind === 'Autoconfigure')
    return itemsOf(readValue(block, argumentOf(attribute, 0, 'tags'))).flatMap(tagOf);
  const name =
    kind === 'AutoconfigureTag' ? textOf(readValue(block, argumentOf(attribute, 0, 'name'))) : undefined;
  if (name === undefined) return [];
  const attributes = readValue(block, argumentOf(attribute, 1, 'attributes'));
  return [
    {
      name,
      attributes: attributes?.kind === 'unknown' ? attributes : arrayNode(attribute, entriesOf(attributes)),
    },
  ];
}

const taggedIn = derivedByKey((project: Project, path): readonly Tagged[] => {
  if (!ANY_TAG.test(project.files.text(path) ?? '')) return [];
  const classes = path.endsWith('.php') ? (project.files.php(path)?.classes ?? []) : [];
  return [
    ...servicesIn(project, path).filter((service) => service.isActive),
    ...classes.map((source) => ({
      className: source.name,
      tags: source.attributes.flatMap((attribute) => tagsOfAttribute(project, source, attribute)),
    })),
  ];
});

export function tagSubscriptions(project: Project, path: string): Subscription[] {
  return taggedIn(project, path).flatMap(({ className, tags }) =>
    tags.flatMap(({ name, attributes }) => {
      const kind = KINDS.get(name);
      return kind ? [{ kind, via: 'tag', entry: attributes, path, className }] : [];
    }),
  );
}

export function isSubscriberTag({ name }: ServiceTag): boolean {
  return SUBSCRIBER_TAGS.includes(name);
}

/** The classes that a file tags as subscribers. */
export function taggedSubscribers(project: Project, path: string): string[] {
  return taggedIn(project, path).flatMap(({ className, tags }) =>
    className && tags.some(isSubscriberTag) ? [className] : [],
  );
}

/** Whether a service of any environment is tagged as the handler of a type. */
export function hasHandlerTag(project: Project, type: string): boolean {
  return project
    .filesMentioning(TAG_PREFIX)
    .filter((path) => ANY_TAG.test(project.files.text(path) ?? ''))
    .flatMap((path) => servicesIn(project, path).flatMap(({ tags }) => tags))
    .some(
      ({ name, attributes }) => KINDS.get(name) === 'handler' && textOf(valueAt(attributes, 'type')) === type,
    );
}
