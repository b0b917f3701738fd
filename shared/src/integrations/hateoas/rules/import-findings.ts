import { importEdit } from '../../../metadata/writers/imports';
import type { Name } from '../../../php/ast';
import { readAnnotations } from '../../../php/docblock/annotations';
import { findImport, namespaceOf, shortName } from '../../../php/names';
import type { ClassSummary } from '../../../php/summary';
import { isPhpPath } from '../../../project/paths';
import { annotationNotImported } from '../../../rules/annotations/annotation-not-imported';
import { attributeNotImported } from '../../../rules/annotations/attribute-not-imported';
import type { Fix } from '../../../rules/diagnostic';
import { editFix } from '../../../rules/fixes/replace';
import type { CheckedFile, Finding, RuleExtension } from '../../../rules/rule';
import { readsAnnotationsIn } from '../../../setup';
import { locate } from '../../../text/span';
import { usesHateoas } from '../library';
import { ANNOTATION_NAMESPACE } from '../readers/annotation-arguments';

const RELATION = /^(?:Hateoas\\)?Relation(?:Provider)?$/;
/** The classes beside the annotations, which an editor's import easily picks instead. */
const LOOK_ALIKE = /^Hateoas\\Configuration\\Relation(?:Provider)?$/;

function classesOf({ project, path, text }: CheckedFile): readonly ClassSummary[] {
  const isCandidate =
    isPhpPath(path) && usesHateoas(project) && /[@[,\s](?:Hateoas\\)?Relation(?:Provider)?\(/.test(text);
  return (isCandidate ? project.files.php(path)?.classes : undefined) ?? [];
}

function importFix({ file, scope }: ClassSummary, { written }: Name): Fix[] {
  const prefix = namespaceOf(written);
  if (findImport(scope, prefix || written)) return [];
  const clause = prefix ? `${ANNOTATION_NAMESPACE} as ${prefix}` : `${ANNOTATION_NAMESPACE}\\${written}`;
  return [editFix(`Import ${clause}`, file.path, [importEdit(file, scope, clause)])];
}

function unimported({ project, path }: CheckedFile, summary: ClassSummary, name: Name): Finding[] {
  const isAbsent = (): boolean =>
    !findImport(summary.scope, name.written.split('\\')[0] ?? '') &&
    project.classes.find(name.resolved).status === 'missing';
  if (!RELATION.test(name.written) || !(LOOK_ALIKE.test(name.resolved) || isAbsent())) return [];
  return [
    {
      location: locate(path, name),
      message: `${name.written} is not imported as ${ANNOTATION_NAMESPACE}\\${shortName(name.written)}, so serializing throws.`,
      severity: 'error',
      fixes: () => importFix(summary, name),
    },
  ];
}

export const importChecks: readonly RuleExtension[] = [
  [
    attributeNotImported,
    (file) =>
      classesOf(file).flatMap((summary) =>
        summary.attributes.flatMap(({ name }) => unimported(file, summary, name)),
      ),
  ],
  [
    annotationNotImported,
    (file) =>
      classesOf(file).flatMap((summary) => {
        if (!summary.docblock || readsAnnotationsIn(file.project, file.path) === 'no') return [];
        const { annotations } = readAnnotations(summary.docblock, [summary.scope]);
        return annotations.flatMap(({ name }) => unimported(file, summary, name));
      }),
  ],
];
