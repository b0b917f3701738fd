import { memoized } from '../../incremental/memoized';
import type { Name } from '../../php/ast';
import { namespaceOf, shortName } from '../../php/names';
import type { NameScope } from '../../php/summary';
import { nearest } from '../../text/suggest';
import {
  ANNOTATION_NAMESPACE,
  annotationSignatures,
  BUNDLE_ANNOTATION_NAMESPACE,
  existsIn,
  signatureNamed,
  type JmsVersion,
} from '../catalogue/index';
import type { AnnotationSignature } from '../catalogue/option';
import { annotationException } from '../exceptions';
import type { AnnotationSite, AnnotationFault } from './annotation-use';

const currentNames = annotationSignatures.filter((each) => !each.replacement).map((each) => each.name);

const signatureOfClass = memoized((className): AnnotationSignature | undefined =>
  [ANNOTATION_NAMESPACE, BUNDLE_ANNOTATION_NAMESPACE].includes(namespaceOf(className))
    ? signatureNamed(shortName(className))
    : undefined,
);

/** The JMS annotation that a full class name stands for in the project's version. */
export function jmsSignature(className: string, version: JmsVersion): AnnotationSignature | undefined {
  const signature = signatureOfClass(className);
  if (!signature || !existsIn(signature, version)) return undefined;
  return version.major > 0 && className.startsWith(BUNDLE_ANNOTATION_NAMESPACE) ? undefined : signature;
}

/** Whether a name can only have been meant as one of JMS's annotations. */
export function isInJmsNamespace(className: string): boolean {
  return /^JMS\\Serializer(Bundle)?\\/.test(className);
}

/** Whether a name that no import resolves is one of JMS's, or nearly. */
export function resemblesJmsAnnotation(written: string, { imports }: NameScope): boolean {
  const name = shortName(written);
  if (currentNames.includes(name)) return true;
  if (/^[A-Z].{7}/.test(name)) return nearest(name, currentNames) !== undefined;
  // A short name is near too many others, unless the file imports the one that it is near.
  const imported = imports.filter((each) => isInJmsNamespace(each.name)).map(({ alias }) => alias);
  const meant = /^[A-Z]\w+$/.test(written) ? nearest(name, imported) : undefined;
  return meant !== undefined && meant[0] === name[0] && currentNames.includes(meant);
}

export function neverImported(site: AnnotationSite, name: string): AnnotationFault['thrown'] {
  const advice = 'Did you maybe forget to add a "use" statement for this annotation?';
  return annotationException(
    'Semantical',
    `The annotation "@${name}" in ${site.description} was never imported. ${advice}`,
  );
}

export function missingAnnotationClass(site: AnnotationSite, name: Name): AnnotationFault['thrown'] {
  const absent = `The annotation "@${name.resolved}" in ${site.description} does not exist, or could not be auto-loaded.`;
  return name.written.startsWith('\\')
    ? annotationException('Semantical', absent)
    : neverImported(site, name.resolved);
}

export function notAnAnnotation(
  site: AnnotationSite,
  { resolved, written }: Name,
): AnnotationFault['thrown'] {
  const lines = [
    `The class "${resolved}" is not annotated with @Annotation.`,
    'Are you sure this class can be used as annotation?',
    `If so, then you need to add @Annotation to the _class_ doc comment of "${resolved}".`,
    `If it is indeed no annotation, then you need to add @IgnoreAnnotation("${written}") to the _class_ doc comment of ${site.description}.`,
  ];
  return annotationException('Semantical', lines.join('\n'));
}

function whyUnknown(className: string): string {
  const signature = signatureNamed(shortName(className));
  if (!signature) return `JMS has no annotation "${shortName(className)}".`;
  if (namespaceOf(className) !== ANNOTATION_NAMESPACE) {
    return `${className} does not exist; use ${ANNOTATION_NAMESPACE}\\${signature.name}.`;
  }
  return signature.removed
    ? `${signature.name} was removed in JMS ${signature.removed}; use ${signature.replacement}.`
    : `${signature.name} needs JMS ${signature.since} or later.`;
}

export function unknownAnnotation(
  site: AnnotationSite,
  spelling: AnnotationFault['spelling'],
  name: Name,
): AnnotationFault {
  return {
    kind: 'unknown-annotation',
    spelling,
    at: name,
    word: name.written,
    message: whyUnknown(name.resolved),
    candidates: signatureNamed(shortName(name.resolved)) ? [] : currentNames,
    // PHP does not load an attribute's class until somebody asks for it, and JMS asks only for its own.
    thrown: spelling === 'annotation' ? missingAnnotationClass(site, name) : undefined,
  };
}

export function notImported(
  site: AnnotationSite,
  spelling: AnnotationFault['spelling'],
  name: Name,
): AnnotationFault {
  return {
    kind: 'not-imported',
    spelling,
    at: name,
    word: name.written,
    message: `"${name.written}" is not imported from ${ANNOTATION_NAMESPACE}.`,
    candidates: currentNames,
    thrown: spelling === 'annotation' ? neverImported(site, name.written) : undefined,
  };
}
