import {
  ANNOTATION_NAMESPACE,
  annotationSignatures,
  existsIn,
  type JmsVersion,
} from '../../metadata/catalogue/index';
import type { AnnotationSignature } from '../../metadata/catalogue/option';
import { addImport } from '../../php/add-import';
import { findImport, namespaceOf, qualify, resolveClassName } from '../../php/names';
import type { NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import type { TextEdit } from '../../text/edit';
import { optionOfParameter } from '../places/php-place';
import type { AnnotationPlace, ArgumentPlace } from '../places/place';
import { around, type Completion } from './item';

interface Reference {
  readonly written: string;
  readonly imports?: readonly TextEdit[];
}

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

/** How the file can name an annotation: as it already does, through a new import, or else in full. */
function referenceTo(project: Project, text: string, scope: NameScope, name: string): Reference {
  const fullName = qualify(ANNOTATION_NAMESPACE, name);
  const [covering] = scope.imports
    .filter((entry) => entry.kind === 'class' && `${fullName}\\`.startsWith(`${entry.name}\\`))
    .sort((a, b) => b.name.length - a.name.length);
  if (covering) return { written: covering.alias + fullName.slice(covering.name.length) };
  const isTaken =
    findImport(scope, name) ?? project.classes.find(qualify(scope.namespace, name)).status === 'found';
  return isTaken
    ? { written: `\\${fullName}` }
    : { written: name, imports: [addImport(text, scope, fullName)] };
}

function usuallyHasArguments(
  { name, parameters }: AnnotationSignature,
  { target }: AnnotationPlace,
): boolean {
  if (name === 'VirtualProperty') return target === 'class';
  return parameters.length > 0 && !/^(?:Exclude|Expose|ReadOnly.*|XmlAttribute|XmlValue)$/.test(name);
}

export function completeAnnotations(
  project: Project,
  text: string,
  place: AnnotationPlace,
  version: JmsVersion,
): Completion[] {
  const { word, scope, spelling } = place;
  const typed = text.slice(word.start, word.end);
  const qualifier = typed.slice(0, typed.lastIndexOf('\\') + 1);
  if (qualifier && namespaceOf(resolveClassName(`${qualifier}X`, scope)) !== ANNOTATION_NAMESPACE) return [];
  // `@param` and its like are the PHP extension's.
  if (!qualifier && spelling === 'annotation' && /^[a-z]/.test(typed)) return [];

  return annotationSignatures
    .filter((signature) => isOffered(signature, place, version))
    .map((signature) => {
      const { name, help } = signature;
      const { written, imports }: Reference = qualifier
        ? { written: qualifier + name }
        : referenceTo(project, text, scope, name);
      const opensCall = usuallyHasArguments(signature, place) && text.charAt(word.end) !== '(';
      return {
        label: name,
        kind: 'annotation',
        detail: qualify(ANNOTATION_NAMESPACE, name),
        documentation: help,
        filterText: written,
        additionalEdits: imports,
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
