import { derivedByKey } from '../../incremental/derived';
import { derivedByClass } from '../../metadata/derived-by-class';
import { type ClassInfo, lineageOf } from '../../php/class-info';
import type { Project } from '../../project/project';
import { expectedMappingPaths } from '../../setup/mapping-files';
import { isHateoas2, usesHateoas, usesHateoasBundle } from './library';
import type { ClassRelations, RelationMapping } from './model';
import { readPhpRelations } from './readers/php-reader';
import { readXmlRelations } from './readers/xml-reader';
import { readYamlRelations } from './readers/yaml-reader';

const phpRelations = derivedByClass(readPhpRelations);

/** Everything that one file says about relations, loaded or not. Every class of a mapping file has an entry. */
export const relationsIn = derivedByKey((project: Project, path): readonly RelationMapping[] => {
  if (!usesHateoas(project)) return [];
  if (path.endsWith('.xml')) return readXmlRelations(path, project.files.xml(path)?.root);
  if (/\.ya?ml$/.test(path)) return readYamlRelations(path, project.files.yaml(path)?.root);
  return project.classes.declaredIn(path).flatMap((info) => phpRelations(project, info));
});

/** Unlike JMS, Hateoas does not look for `.yaml`. */
function fileRelations(project: Project, info: ClassInfo): RelationMapping | undefined {
  const path = ['yml', 'xml']
    .flatMap((extension) => expectedMappingPaths(project, info.name, extension))
    .find((each) => project.files.kindOf(each) === 'file');
  if (path === undefined) return undefined;
  return relationsIn(project, path).find(({ className }) => className === info.name);
}

/** The first driver with something to say decides. The bundle and Hateoas 2 ask the files first, the builder last. */
export function loadedRelations(project: Project, info: ClassInfo): RelationMapping | undefined {
  const inPhp = phpRelations(project, info).find(
    ({ entries, faults }) => entries.length > 0 || faults.some(({ thrown }) => thrown),
  );
  const prefersFiles = usesHateoasBundle(project) || isHateoas2(project);
  return prefersFiles ? (fileRelations(project, info) ?? inPhp) : (inPhp ?? fileRelations(project, info));
}

/** The relations that Hateoas gives a class: its ancestors' first. */
export const relationsOf = derivedByClass((project: Project, info: ClassInfo): ClassRelations => {
  const hierarchy = usesHateoas(project) ? lineageOf(info) : [];
  const mappings = hierarchy.flatMap((each) => loadedRelations(project, each) ?? []);
  const entries = mappings.flatMap((mapping) => mapping.entries);
  return {
    mappings,
    relations: entries.filter((entry) => entry.kind === 'relation'),
  };
});
