import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import type { ClassMetadata, MetadataFaultKind, MetadataFault } from '../../metadata/model';

import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { projectFact } from '../../setup/project-fact';
import { subtypesOf } from '../../project/classes/subtypes';
import { flatMapped, NONE } from '../../text/lists';
import { findMappedClasses, mappedClasses } from './mapped-classes';
import { perCheck } from './per-check';

/** The metadata of the classes whose loaded mapping is written in a file. */
export const metadataIn = perCheck((file): ClassMetadata[] =>
  mappedClasses(file)
    .map(({ metadata }) => metadata)
    .filter((metadata) => metadata !== undefined),
);

function hasFaults({ faults }: ClassMetadata): boolean {
  return faults.length > 0;
}

/** The exceptions of some kinds that JMS throws while it loads these classes, without their ancestors'. */
export function faultsOf(
  classes: readonly ClassMetadata[],
  ...kinds: readonly MetadataFaultKind[]
): readonly (MetadataFault & { metadata: ClassMetadata })[] {
  if (!classes.some(hasFaults)) return NONE;
  return flatMapped(classes, (metadata) =>
    metadata.faults
      .filter(({ kind, className }) => kinds.includes(kind) && className === metadata.class.name)
      .map((fault) => ({ ...fault, metadata })),
  );
}

const discriminatorBasesIn = stableList((project: Project, path) =>
  findMappedClasses({ project, path, text: project.files.text(path) ?? '' }).flatMap(
    ({ mapping, metadata }) =>
      metadata && declarationOf(mapping, 'discriminatorMap') ? [metadata.class] : [],
  ),
);

/** The classes whose mapping declares a discriminator, and the files of these and their subclasses. */
const discriminatorFamilies = projectFact((project: Project) => {
  const bases = project
    .filesMentioning('iscriminator')
    .flatMap((path) => discriminatorBasesIn(project, path));
  const family = bases.flatMap((base) => [base, ...subtypesOf(project, base.name)]);
  return {
    bases: new Set(bases.map(({ name }) => name)),
    paths: new Set(family.map(({ summary }) => summary.file.path)),
  };
});

/** The classes of a file, mapped there or only declared, that are under a discriminator. */
export const discriminatedClasses = perCheck((file): ClassMetadata[] => {
  const { project, path } = file;
  const { bases, paths } = discriminatorFamilies(project);
  if (bases.size === 0) return [];
  const declared = paths.has(path)
    ? project.classes.declaredIn(path).map((info) => classMetadata(project, info))
    : [];
  return [...new Set([...metadataIn(file), ...declared])].filter(
    ({ discriminator }) => discriminator && bases.has(discriminator.baseClass),
  );
});
