import { derived } from '../../incremental/derived';
import { isAtLeast } from '../../metadata/catalogue/index';
import type { Answer } from '../../php/class-info';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import { applicationFiles } from '../../setup/test-code';
import { versionsOf } from '../../setup/versions';

export const HATEOAS_NAMESPACE = 'Hateoas\\';

/** Without a lock file, another package may bring the bundle along: then the kernel's list of bundles tells. */
export const usesHateoasBundle = derived((project: Project): boolean => {
  const answer = project.composer.has('willdurand/hateoas-bundle');
  if (answer !== 'unknown') return answer === 'yes';
  return applicationFiles(project, 'BazingaHateoasBundle').length > 0;
});

export const usesHateoas = derived(
  (project: Project): boolean =>
    project.composer.has('willdurand/hateoas') === 'yes' || usesHateoasBundle(project),
);

/** Hateoas 2 is the one that runs on JMS 1. */
export function isHateoas2(project: Project): boolean {
  return metadataSettings(project).jmsVersion.major < 2;
}

/** Version 3.11 brought attributes, and constructors that take their arguments as they are. */
export function hasAttributes(project: Project): Answer {
  if (isHateoas2(project)) return 'no';
  const versions = versionsOf(project, 'willdurand/hateoas');
  if (!versions) return 'unknown';
  return isAtLeast(versions.lowest, '3.11') ? 'yes' : isAtLeast(versions.highest, '3.11') ? 'unknown' : 'no';
}
