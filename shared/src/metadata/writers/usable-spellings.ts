import type { Project } from '../../project/project';
import { annotationReading, readsAnnotationsIn } from '../../setup/annotation-reading';
import { lacksPackage } from '../../setup/availability';
import { metadataSettings } from '../../setup/index';
import { SERIALIZER, versionsOf } from '../../setup/versions';
import { ATTRIBUTES_SINCE, isAtLeast } from '../catalogue/index';
import type { Spelling } from '../catalogue/option';

const YAML = 'symfony/yaml';

function whyNoAttributes(project: Project): string | undefined {
  if (!isAtLeast(metadataSettings(project).jmsVersion, ATTRIBUTES_SINCE))
    return `JMS reads attributes from version ${ATTRIBUTES_SINCE} on.`;
  const oldest = versionsOf(project, 'php')?.lowest;
  return oldest && oldest.major < 8
    ? `composer.json allows PHP 7 ("php": "${project.composer.required.get('php')}"), where an attribute is only a comment, so an Exclude would stop working. Require PHP 8 first.`
    : undefined;
}

function whyNoAnnotations(project: Project, path: string): string | undefined {
  const reading = annotationReading(project);
  if (reading.answer === 'yes' || readsAnnotationsIn(project, path) === 'yes') return undefined;
  if (reading.answer === 'no')
    return `JMS does not read annotations here: ${reading.reason}. ${reading.remedy}`;
  // A folder that does not say where its JMS comes from says nothing of the reader either.
  return project.composer.has(SERIALIZER) === 'yes'
    ? `JMS may not read annotations here: ${reading.reason}.`
    : undefined;
}

/** Why a mapping of the class in `path` must not be written in a spelling: somewhere, JMS would not read it. */
export function whyUnusable(project: Project, path: string, spelling: Spelling): string | undefined {
  if (spelling === 'attribute') return whyNoAttributes(project);
  if (spelling === 'annotation') return whyNoAnnotations(project, path);
  return spelling === 'yaml' && (project.composer.has(YAML) === 'no' || lacksPackage(project, YAML))
    ? `JMS reads YAML only with the package ${YAML}. Require it first, and not only for development.`
    : undefined;
}
