import type { MetadataSettings } from '../../setup/settings';
import { annotationSignatures } from './annotations';
import { classOptions } from './class-options';
import { memberOptions } from './member-options';
import type { AnnotationSignature, Option, OptionId } from './option';
import { xmlOptions } from './xml-options';

export { annotationSignatures };

/** The first version of JMS that reads attributes. */
export const ATTRIBUTES_SINCE = '3.14';

export const ANNOTATION_NAMESPACE = 'JMS\\Serializer\\Annotation';

/** Where the annotations lived before the serializer was split from its bundle. */
export const BUNDLE_ANNOTATION_NAMESPACE = 'JMS\\SerializerBundle\\Annotation';

export const options: readonly Option[] = [...classOptions, ...memberOptions, ...xmlOptions];

const byId = new Map(options.map((option) => [option.id, option]));
const signaturesByName = new Map(annotationSignatures.map((each) => [each.name.toLowerCase(), each]));

export function optionById(id: OptionId): Option {
  const option = byId.get(id);
  if (!option) throw new Error(`The catalogue lacks the option ${id}.`);
  return option;
}

/** By short name, ignoring case as PHP does. */
export function signatureNamed(name: string): AnnotationSignature | undefined {
  return signaturesByName.get(name.toLowerCase());
}

export type JmsVersion = MetadataSettings['jmsVersion'];

export function isAtLeast(version: JmsVersion, wanted: string): boolean {
  const major = parseInt(wanted);
  const minor = wanted.includes('.') ? parseInt(wanted.slice(wanted.indexOf('.') + 1)) : 0;
  return version.major > major || (version.major === major && version.minor >= minor);
}

export function existsIn(entry: Option | AnnotationSignature, version: JmsVersion): boolean {
  return (
    (!entry.since || isAtLeast(version, entry.since)) && !(entry.removed && isAtLeast(version, entry.removed))
  );
}
