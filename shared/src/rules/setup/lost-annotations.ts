/** The JMS annotations in docblocks, for projects that may not read them. */
import { derivedByKey } from '../../incremental/derived';
import { ANNOTATION_NAMESPACE } from '../../metadata/catalogue';
import type { ClassInfo } from '../../php/class-info';
import { hasOnlyPlainTags } from '../../php/docblock/annotations';
import { annotationsOf } from '../../php/docblock/attributes-of';
import type { Attribute, ClassSummary, Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { mappingFileFor } from '../../setup/mapping-files';
import { projectFact } from '../../setup/project-fact';
import { applicationFiles } from '../../setup/test-code';

/** Those that no attribute beside them repeats. */
export function lostAnnotations(declared: Declared, source: ClassSummary, owner: ClassInfo): Attribute[] {
  const isRepeated = ({ name }: Attribute): boolean =>
    declared.attributes.some((other) => other.name.resolved === name.resolved);
  return annotationsOf(declared, source, owner).filter(
    (each) => each.name.resolved.startsWith(ANNOTATION_NAMESPACE) && !isRepeated(each),
  );
}

/** On a class and its members, unless a mapping file hides them anyway. */
export function lostInClass(project: Project, info: ClassInfo): Attribute[] {
  const { summary } = info;
  if (mappingFileFor(project, info.name) !== undefined) return [];
  if (hasOnlyPlainTags(summary.file.text, [summary.scope])) return [];
  return [summary, ...summary.properties, ...summary.methods].flatMap((each) =>
    lostAnnotations(each, summary, info),
  );
}

const hasLostAnnotations = derivedByKey((project: Project, path): boolean =>
  project.classes.declaredIn(path).some((info) => lostInClass(project, info).length > 0),
);

export const filesWithLostAnnotations = projectFact((project): readonly string[] =>
  applicationFiles(project, ANNOTATION_NAMESPACE).filter((path) => hasLostAnnotations(project, path)),
);
