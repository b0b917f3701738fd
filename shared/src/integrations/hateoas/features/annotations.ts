import type { AnnotationLibrary } from '../../../features/places/annotation-library';
import type { Key } from '../../../features/places/keys';
import type { AnnotationSignature } from '../../../metadata/catalogue/option';
import { importEdit, type AnnotationNames } from '../../../metadata/writers/imports';
import { findImport, qualify } from '../../../php/names';
import type { NameScope, PhpFile } from '../../../php/summary';
import type { Project } from '../../../project/project';
import { hasAttributes } from '../library';
import {
  ANNOTATION_NAMESPACE,
  ANNOTATION_PARAMETERS,
  annotationNamed,
} from '../readers/annotation-arguments';
import { keys } from './keys';

const ALIAS = 'Hateoas';

/** Each annotation, with its key and the key that its parameter `name` stands for. */
const annotations: readonly { name: string; key: Key; named?: Key; parameter?: string }[] = [
  { name: 'Relation', key: keys.relation, named: keys.rel },
  { name: 'RelationProvider', key: keys.provider, named: keys.provider },
  { name: 'Route', key: { help: 'A link that is made from a route.' }, named: keys.route, parameter: 'href' },
  { name: 'Embedded', key: keys.embedded, parameter: 'embedded' },
  { name: 'Exclusion', key: keys.exclusion, parameter: 'exclusion' },
];

const keysByParameter = new Map(Object.entries(keys));

function signatureOf({ name, key, parameter }: (typeof annotations)[number]): AnnotationSignature {
  return {
    name,
    help: key.help,
    targets: parameter ? [] : ['class'],
    repeatable: true,
    takesBareValue: name !== 'Exclusion',
    parameters: (ANNOTATION_PARAMETERS.get(name) ?? []).map((each) => ({ name: each, type: 'mixed' })),
  };
}

/** Through an import that the file has, or else through the alias that Hateoas's manual uses. */
function namesIn(file: PhpFile, scope: NameScope): AnnotationNames {
  let needsImport = false;
  return {
    nameOf(annotation) {
      const className = qualify(ANNOTATION_NAMESPACE, annotation);
      const imported = scope.imports.findLast(({ name }) => `${className}\\`.startsWith(`${name}\\`));
      if (imported) return imported.alias + className.slice(imported.name.length);
      needsImport = !findImport(scope, ALIAS);
      return needsImport ? qualify(ALIAS, annotation) : `\\${className}`;
    },
    edits: () => (needsImport ? [importEdit(file, scope, `${ANNOTATION_NAMESPACE} as ${ALIAS}`)] : []),
  };
}

export function hateoasAnnotations(project: Project): AnnotationLibrary {
  return {
    namespace: ANNOTATION_NAMESPACE,
    signatureOf(className) {
      const annotation = annotations.find(({ name }) => name === annotationNamed(className));
      return annotation && signatureOf(annotation);
    },
    fitting({ spelling, target, inside }) {
      if (target !== 'class' || (spelling === 'attribute' && hasAttributes(project) === 'no')) return [];
      if (inside && !inside.parameter) return [];
      return annotations.filter(({ parameter }) => parameter === inside?.parameter).map(signatureOf);
    },
    argument(signature, parameter) {
      const key =
        parameter === 'name'
          ? annotations.find(({ name }) => name === signature.name)?.named
          : keysByParameter.get(parameter);
      return key && { help: key.help, meaning: key.value, shape: key === keys.groups ? 'groups' : undefined };
    },
    namesIn,
  };
}
