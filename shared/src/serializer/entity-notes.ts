import { doctrineIdentifiers } from '../metadata/inference/doctrine-types';
import type { ClassMetadata, PropertyMetadata } from '../metadata/model';
import type { Project } from '../project/project';
import { outputSettings } from '../setup';
import type { Note } from './preview-types';

const WITHOUT_A_ROW = new Map([
  ['null', 'the result is null'],
  ['exception', 'JMS throws an ObjectConstructionException'],
]);

/**
 * For an entity that Doctrine's object constructor takes from the database, where a preview creates a new one.
 * `hasKey` tells whether the payload has a value for a property that is read; it is absent for a bare id.
 */
export function entityLoadNote(
  project: Project,
  metadata: ClassMetadata,
  hasKey: ((property: PropertyMetadata) => boolean) | undefined,
): Note | undefined {
  const { missingEntity } = outputSettings(project);
  if (missingEntity === undefined) return undefined;
  const names = doctrineIdentifiers(project, metadata.class);
  const identifiers = metadata.properties.filter(({ name }) => names.includes(name));
  if (names.length === 0 || (hasKey && (identifiers.length < names.length || !identifiers.every(hasKey))))
    return undefined;
  const outcome = WITHOUT_A_ROW.get(missingEntity) ?? 'it fills a new object';
  const what = hasKey
    ? `loads that ${metadata.class.name} from the database and changes it. Without such a row, ${outcome}`
    : `takes a reference to that ${metadata.class.name} from Doctrine`;
  return {
    kind: 'not-evaluated',
    message: `The payload has an entity's id, so the application ${what}. This preview fills a new object.`,
    location: identifiers[0]?.location,
  };
}
