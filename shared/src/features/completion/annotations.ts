import type { AnnotationSignature } from '../../metadata/catalogue/option';
import { namespaceOf, qualify, resolveClassName } from '../../php/names';
import type { AnnotationLibrary } from '../places/annotation-library';
import type { AnnotationPlace, ArgumentPlace } from '../places/place';
import { around, type Completion } from './item';

function usuallyHasArguments(
  { name, parameters }: AnnotationSignature,
  { target }: AnnotationPlace,
): boolean {
  if (name === 'VirtualProperty') return target === 'class';
  return parameters.length > 0 && !/^(?:Exclude|Expose|ReadOnly.*|XmlAttribute|XmlValue)$/.test(name);
}

function completeFrom(library: AnnotationLibrary, place: AnnotationPlace): Completion[] {
  const { file, word, scope, spelling } = place;
  const { text } = file;
  const typed = text.slice(word.start, word.end);
  const qualifier = typed.slice(0, typed.lastIndexOf('\\') + 1);
  if (qualifier && namespaceOf(resolveClassName(`${qualifier}X`, scope)) !== library.namespace) return [];
  // `@param` and its like are the PHP extension's.
  if (!qualifier && spelling === 'annotation' && /^[a-z]/.test(typed)) return [];

  // The word being typed must not look like a name that the file already uses.
  const untyped = {
    ...file,
    text: text.slice(0, word.start) + ' '.repeat(typed.length) + text.slice(word.end),
  };
  return library.fitting(place).map((signature) => {
    const { name, help } = signature;
    const names = library.namesIn(untyped, scope);
    const written = qualifier ? qualifier + name : names.nameOf(name);
    const opensCall = usuallyHasArguments(signature, place) && text.charAt(word.end) !== '(';
    return {
      label: name,
      kind: 'annotation',
      detail: qualify(library.namespace, name),
      documentation: help,
      filterText: qualifier + name,
      additionalEdits: names.edits(),
      ...word,
      ...(opensCall ? around(`${written}(`, ')') : { newText: written }),
    };
  });
}

export function completeAnnotations(place: AnnotationPlace): Completion[] {
  return place.libraries.flatMap((library) => completeFrom(library, place));
}

export function completeArguments({
  word,
  spelling,
  library,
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
      documentation: library.argument(signature, name)?.help,
      ...word,
      ...(isNew ? around(name + (spelling === 'attribute' ? ': ' : '=')) : { newText: name }),
    }));
}
