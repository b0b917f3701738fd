import {
  ANNOTATION_NAMESPACE,
  annotationSignatures,
  existsIn,
  type JmsVersion,
} from '../../metadata/catalogue/index';
import type { AnnotationSignature } from '../../metadata/catalogue/option';
import { annotationNames } from '../../metadata/writers/imports';
import { namespaceOf, qualify, resolveClassName } from '../../php/names';
import { optionOfParameter } from '../places/php-place';
import type { AnnotationPlace, ArgumentPlace } from '../places/place';
import { around, type Completion } from './item';

function isOffered(
  signature: AnnotationSignature,
  { target }: AnnotationPlace,
  version: JmsVersion,
): boolean {
  const isSuperseded = annotationSignatures.some(
    (other) => other.name === signature.replacement && existsIn(other, version),
  );
  return signature.targets.includes(target) && existsIn(signature, version) && !isSuperseded;
}

function usuallyHasArguments(
  { name, parameters }: AnnotationSignature,
  { target }: AnnotationPlace,
): boolean {
  if (name === 'VirtualProperty') return target === 'class';
  return parameters.length > 0 && !/^(?:Exclude|Expose|ReadOnly.*|XmlAttribute|XmlValue)$/.test(name);
}

export function completeAnnotations(place: AnnotationPlace, version: JmsVersion): Completion[] {
  const { file, word, scope, spelling } = place;
  const { text } = file;
  const typed = text.slice(word.start, word.end);
  const qualifier = typed.slice(0, typed.lastIndexOf('\\') + 1);
  if (qualifier && namespaceOf(resolveClassName(`${qualifier}X`, scope)) !== ANNOTATION_NAMESPACE) return [];
  // `@param` and its like are the PHP extension's.
  if (!qualifier && spelling === 'annotation' && /^[a-z]/.test(typed)) return [];

  // The word being typed must not look like a name that the file already uses.
  const untyped = {
    ...file,
    text: text.slice(0, word.start) + ' '.repeat(typed.length) + text.slice(word.end),
  };
  return annotationSignatures
    .filter((signature) => isOffered(signature, place, version))
    .map((signature) => {
      const { name, help } = signature;
      const names = annotationNames(untyped, scope);
      const written = qualifier ? qualifier + name : names.nameOf(name);
      const opensCall = usuallyHasArguments(signature, place) && text.charAt(word.end) !== '(';
      return {
        label: name,
        kind: 'annotation',
        detail: qualify(ANNOTATION_NAMESPACE, name),
        documentation: help,
        filterText: qualifier + name,
        additionalEdits: names.edits(),
        ...word,
        ...(opensCall ? around(`${written}(`, ')') : { newText: written }),
      };
    });
}

export function completeArguments({
  word,
  spelling,
  signature,
  siblings,
  isNew,
}: ArgumentPlace): Completion[] {
  return signature.parameters
    .filter(({ name }) => !siblings.includes(name))
    .map(({ name, type }) => ({
      label: name,
      kind: 'option',
      detail: type,
      documentation: optionOfParameter(signature, name)?.help,
      ...word,
      ...(isNew ? around(name + (spelling === 'attribute' ? ': ' : '=')) : { newText: name }),
    }));
}
