import { found, type ClassInfo, lineageOf } from '../../../php/class-info';
import { NotEvaluated, PhpThrow } from '../../../runtime/errors';
import type { Environment } from '../../../serializer/run';
import { metadataSettings } from '../../../setup/index';
import { locate } from '../../../text/span';
import { hasAttributes, usesHateoasBundle } from '../library';
import type { RelationMapping } from '../model';
import { loadedRelations, relationsOf } from '../relations';
import type { LoadedRelation } from './loaded-relation';
import { loadProvidedRelations } from './provided-relations';
import { loadWrittenRelation } from './written-relations';

export interface LoadedClass {
  readonly relations: LoadedRelation[];
  /** Why it may have more. */
  readonly unknowns: NotEvaluated[];
}

function addMapping(env: Environment, loaded: LoadedClass, mapping: RelationMapping): void {
  for (const { thrown, location } of mapping.faults) {
    if (thrown) throw new PhpThrow(thrown.exception, thrown.message, location);
  }
  for (const entry of mapping.entries) {
    try {
      if (entry.kind === 'relation') loaded.relations.push(loadWrittenRelation(env, entry));
      else loaded.relations.push(...loadProvidedRelations(env, entry, mapping.className));
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      loaded.unknowns.push(error);
    }
  }
}

/** Both builders have `includeInterfaceMetadata()`, and only Hateoas's counts for relations. */
function interfaceUnknowns({ project }: Environment, info: ClassInfo): NotEvaluated[] {
  if (!metadataSettings(project).includeInterfaces || usesHateoasBundle(project)) return [];
  return info.summary.interfaces
    .flatMap(({ resolved }) => found(project.classes.find(resolved)) ?? [])
    .flatMap((implemented) => relationsOf(project, implemented).mappings)
    .filter(({ entries }) => entries.length > 0)
    .map(
      ({ className, nameLocation }) => new NotEvaluated(`it may inherit those of ${className}`, nameLocation),
    );
}

/** Hateoas instantiates every attribute of a class that it reads, also those that JMS leaves alone. */
function requireAttributeClasses({ project }: Environment, info: ClassInfo): void {
  if (!project.composer.vendorDirectory || hasAttributes(project) !== 'yes') return;
  const spelling = loadedRelations(project, info)?.spelling;
  if (usesHateoasBundle(project) && (spelling === 'yaml' || spelling === 'xml')) return;
  const { attributes, file } = info.summary;
  const absent = attributes.find(
    ({ name }) => name.resolved.includes('\\') && project.classes.find(name.resolved).status === 'missing',
  );
  if (!absent) return;
  throw new PhpThrow(
    'Error',
    `Attribute class "${absent.name.resolved}" not found`,
    locate(file.path, absent.name),
  );
}

/** Loads a class as Hateoas does: its providers run, and its faults are thrown. */
export function loadClass(env: Environment, className: string): LoadedClass {
  const info = found(env.project.classes.find(className));
  if (!info) return { relations: [], unknowns: [] };
  const loaded = { relations: [], unknowns: interfaceUnknowns(env, info) };
  for (const each of lineageOf(info).reverse()) requireAttributeClasses(env, each);
  for (const mapping of relationsOf(env.project, info).mappings) addMapping(env, loaded, mapping);
  return loaded;
}
