import { type ClassInfo, found } from '../../../php/class-info';
import { isPhpPath } from '../../../project/paths';
import type { CheckedFile } from '../../../rules/rule';
import { perCheck } from '../../../rules/subjects/per-check';
import { isMappingFile } from '../../../setup/mapping-files';
import { usesHateoas } from '../library';
import type { Relation, RelationMapping } from '../model';
import { loadedRelations, relationsIn } from '../relations';

export interface CheckedMapping {
  readonly mapping: RelationMapping;
  readonly class: ClassInfo | undefined;
  /** The other mapping of the class that Hateoas loads instead. */
  readonly replacedBy: RelationMapping | undefined;
}

export interface CheckedRelation {
  readonly relation: Relation;
  readonly class: ClassInfo | undefined;
}

/** After a syntax error the rest is guesswork, and that error is reported already. */
function isWholeMappingFile({ project, path, text }: CheckedFile): boolean {
  if (!/relation|providers/.test(text) || !isMappingFile(project, path)) return false;
  const document = path.endsWith('.xml') ? project.files.xml(path) : project.files.yaml(path);
  return document?.faults.length === 0;
}

/** What a file says about relations, if it says anything. */
export const writtenMappings = perCheck((file): CheckedMapping[] => {
  const { project, path, text } = file;
  if (!usesHateoas(project) || !(isPhpPath(path) ? text.includes('Hateoas') : isWholeMappingFile(file)))
    return [];
  const mappings = relationsIn(project, path).filter(
    ({ entries, faults }) => entries.length + faults.length > 0,
  );
  return mappings.map((mapping) => {
    const declared = project.classes.declaredIn(path).find(({ name }) => name === mapping.className);
    const info = declared ?? found(project.classes.find(mapping.className));
    const loaded = info && loadedRelations(project, info);
    return { mapping, class: info, replacedBy: loaded === mapping ? undefined : loaded };
  });
});

/** Without those that Hateoas never reads, because another one of the class comes first. */
export const checkedMappings = perCheck((file) =>
  writtenMappings(file).filter(({ replacedBy }) => !replacedBy),
);

export const checkedRelations = perCheck((file): CheckedRelation[] =>
  checkedMappings(file).flatMap((checked) =>
    checked.mapping.entries.flatMap((relation) =>
      relation.kind === 'relation' ? [{ relation, class: checked.class }] : [],
    ),
  ),
);
