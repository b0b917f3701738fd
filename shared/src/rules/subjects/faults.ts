import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import type { ClassMetadata, FaultKind, MetadataFault } from '../../metadata/model';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import type { CheckedFile } from '../rule';
import { mappedClasses } from './mapped-classes';

/** The metadata of the classes whose loaded mapping is written in a file. */
export function metadataIn(file: CheckedFile): ClassMetadata[] {
  return mappedClasses(file).flatMap(({ metadata }) => metadata ?? []);
}

/** The exceptions of some kinds that JMS throws while it loads these classes, without their ancestors'. */
export function faultsOf(
  classes: readonly ClassMetadata[],
  ...kinds: readonly FaultKind[]
): (MetadataFault & { metadata: ClassMetadata })[] {
  return classes.flatMap((metadata) =>
    metadata.faults
      .filter(({ kind, className }) => kinds.includes(kind) && className === metadata.class.name)
      .map((fault) => ({ ...fault, metadata })),
  );
}

/** The classes whose own mapping declares a discriminator. */
const discriminatorBases = projectFact((project: Project): readonly string[] =>
  project
    .filesMentioning('iscriminator')
    .flatMap((path) => mappedClasses({ project, path }))
    .filter(({ mapping, metadata }) => metadata && declarationOf(mapping, 'discriminatorMap'))
    .map(({ mapping }) => mapping.className),
);

/** The classes of a file, mapped there or only declared, that are under a discriminator. */
export function discriminatedClasses(file: CheckedFile): ClassMetadata[] {
  const { project, path, text } = file;
  const bases = discriminatorBases(project);
  if (bases.length === 0) return [];
  const mayBelong =
    path.endsWith('.php') &&
    (/\bextends\b/i.test(text) || bases.some((base) => text.includes(shortName(base))));
  const declared = (mayBelong ? project.classes.declaredIn(path) : [])
    .filter((info) => bases.some((base) => info.isA(base) === 'yes'))
    .map((info) => classMetadata(project, info));
  return [...new Set([...metadataIn(file), ...declared])].filter(
    ({ discriminator }) => discriminator && bases.includes(discriminator.baseClass),
  );
}
