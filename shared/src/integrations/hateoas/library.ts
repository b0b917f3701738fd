import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';

export function usesHateoas(project: Project): boolean {
  return project.composer.has('willdurand/hateoas') === 'yes';
}

export function usesHateoasBundle(project: Project): boolean {
  return project.composer.has('willdurand/hateoas-bundle') === 'yes';
}

/** Hateoas 2 is the one that runs on JMS 1. */
export function isHateoas2(project: Project): boolean {
  return metadataSettings(project).jmsVersion.major < 2;
}
