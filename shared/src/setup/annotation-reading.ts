import type { Answer } from '../php/class-info';
import type { Project } from '../project/project';
import type { Location } from '../text/span';
import { flagOf } from '../text/value-node';
import { availabilityOf, isProduction, requirementPlace, WITHOUT_ANNOTATIONS_SINCE } from './availability';
import { BundleOptions } from './bundle/options';
import { packageFiles } from './packages';
import { projectConfig } from './project-config';
import { projectFact } from './project-fact';
import { serializers } from './serializers';
import { extensionBlocks, hasKernel } from './symfony/configuration';
import { serviceNamed, servicesIn } from './symfony/services';
import { applicationFiles, isTestCode } from './test-code';
import { BUNDLE, compareVersions, jmsVersion, SERIALIZER, versionsOf } from './versions';

const ANNOTATIONS = 'doctrine/annotations';
const FRAMEWORK = 'symfony/framework-bundle';
const READER = 'annotation_reader';
const DRIVER = 'jms_serializer.metadata.annotation_or_attribute_driver';

/** Whether JMS reads docblock annotations. `reason` is a clause that can follow a colon. */
export type AnnotationReading =
  | { readonly answer: 'yes' }
  | { readonly answer: 'unknown'; readonly reason: string; readonly location?: Location }
  | {
      readonly answer: 'no';
      readonly reason: string;
      /** A sentence that says how to have them read. */
      readonly remedy: string;
      /** Where that is decided: a line of `composer.json` or of the framework's configuration. */
      readonly location: Location | undefined;
    };

const READ: AnnotationReading = { answer: 'yes' };

const SWITCHED_OFF: AnnotationReading = {
  answer: 'no',
  reason: 'jms-lens.json says that the serializer reads no annotations',
  remedy: 'Use attributes.',
  location: undefined,
};

function unknown(reason: string, location?: Location): AnnotationReading {
  return { answer: 'unknown', reason, location };
}

function byPackage(project: Project, withDevelopment: boolean): AnnotationReading {
  if (compareVersions(jmsVersion(project), WITHOUT_ANNOTATIONS_SINCE[SERIALIZER]) < 0) return READ;
  const availability = availabilityOf(project, ANNOTATIONS);
  if (availability === 'yes' || (availability === 'development' && withDevelopment)) return READ;
  if (availability === 'unknown')
    return unknown(
      `composer.json does not require ${ANNOTATIONS}, and no lock file shows that it is there`,
      requirementPlace(project, SERIALIZER, BUNDLE),
    );
  return {
    answer: 'no',
    reason:
      availability === 'no'
        ? `the package ${ANNOTATIONS} is not installed`
        : `only require-dev brings ${ANNOTATIONS}, so production lacks it`,
    remedy: `Run "composer require ${ANNOTATIONS}", or use attributes.`,
    location: requirementPlace(project, ANNOTATIONS, SERIALIZER, BUNDLE),
  };
}

function definesReader(project: Project): boolean {
  return (
    serviceNamed(project, READER) !== undefined ||
    packageFiles(project)
      .filter((path) => project.files.text(path)?.includes(READER))
      .some((path) => servicesIn(project, path).some(({ id }) => id === READER))
  );
}

/** A compiler pass or a service file may hand the driver a reader in ways that are not followed. */
function mayWireReader(project: Project): boolean {
  const registers = new RegExp(`(?:register|set|alias|setAlias|setDefinition)\\(\\s*['"]${READER}['"]`);
  return (
    applicationFiles(project, DRIVER).length > 0 ||
    applicationFiles(project, READER).some((path) => registers.test(project.files.text(path) ?? ''))
  );
}

/** The bundle takes its reader from the framework. Before 5.4 it did not boot without one. */
function byFramework(project: Project): AnnotationReading {
  const bundle = versionsOf(project, BUNDLE)?.highest;
  if (bundle && compareVersions(bundle, WITHOUT_ANNOTATIONS_SINCE[BUNDLE]) < 0) return READ;
  if (definesReader(project)) return READ;
  if (mayWireReader(project)) return unknown("the project wires the bundle's annotation reader itself");
  const symfony = versionsOf(project, FRAMEWORK) ?? versionsOf(project, 'symfony/symfony');
  if (symfony && symfony.lowest.major >= 7) {
    return {
      answer: 'no',
      reason: `Symfony 7 and later have no ${READER} service, through which the bundle reads docblocks`,
      remedy: `Use attributes, or define the service ${READER} with the class Doctrine\\Common\\Annotations\\AnnotationReader.`,
      location: requirementPlace(project, FRAMEWORK, 'symfony/symfony', BUNDLE),
    };
  }
  const { environment } = projectConfig(project);
  const options = new BundleOptions(project, environment, extensionBlocks(project, 'framework', environment));
  const given = options.last('annotations', 'annotations.enabled');
  if (given?.node.kind === 'unknown') return unknown('framework.annotations is computed at run time');
  if (given && flagOf(given.node) === false) {
    return {
      answer: 'no',
      reason: 'framework.annotations is off, so the bundle has no annotation reader',
      remedy: 'Set framework.annotations to true, or use attributes.',
      location: given.location,
    };
  }
  if (!given && availabilityOf(project, ANNOTATIONS) === 'development') {
    return {
      answer: 'no',
      reason: `only require-dev brings ${ANNOTATIONS}, so the framework gives the bundle no reader`,
      remedy: `Run "composer require ${ANNOTATIONS}", or use attributes.`,
      location: requirementPlace(project, ANNOTATIONS, BUNDLE),
    };
  }
  return symfony && symfony.highest.major >= 7
    ? unknown(
        'composer.json allows Symfony 7, under which the bundle has no annotation reader',
        requirementPlace(project, FRAMEWORK),
      )
    : READ;
}

/** For the application's code, in the environment that previews follow. */
export const annotationReading = projectFact((project): AnnotationReading => {
  const { annotations } = projectConfig(project);
  if (annotations !== undefined) return annotations ? READ : SWITCHED_OFF;
  const installed = byPackage(project, !isProduction(project));
  const [main, ...others] = serializers(project);
  if (main?.source !== 'bundle' || !hasKernel(project)) return installed;
  const wired = byFramework(project);
  if (wired.answer !== 'no') return installed.answer === 'no' || wired.answer === 'yes' ? installed : wired;
  return installed.answer !== 'no' && others.some(({ source }) => source === 'builder')
    ? unknown(
        `${wired.reason}, but the project also has a SerializerBuilder, which needs none`,
        wired.location,
      )
    : wired;
});

/** Tests have the packages of `require-dev`, and often a serializer of their own. */
export function readsAnnotationsIn(project: Project, path: string): Answer {
  const { answer } = annotationReading(project);
  return answer === 'no' && isTestCode(project, path) ? byPackage(project, true).answer : answer;
}
