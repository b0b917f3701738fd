import { classMetadata } from '../../metadata/class-metadata';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { type ClassInfo, found } from '../../php/class-info';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { registrations } from '../../setup';
import { flatMapped, NONE } from '../../text/lists';
import { type JmsType, namedType } from '../../type-expression/jms-type';
import { readType } from '../../type-expression/read-type';
import { deserializedTypes } from '../../calls/serializer-calls';
import { lookUpType } from '../../types/lookup';
import { projectFact } from '../../setup/project-fact';
import { heldTypes, scalarKind } from '../../shape/holdings';
import type { CheckedFile } from '../rule';
import { mappedClasses } from './mapped-classes';
import { perCheck } from './per-check';

/** A property of a class that the project can be seen to deserialize. */
export interface DeserializedProperty {
  readonly property: PropertyMetadata;
  readonly metadata: ClassMetadata;
  /** The file whose call leads to the class, directly or through other classes. */
  readonly caller: string;
  /** The same for a call that reads XML. */
  readonly xmlCaller: string | undefined;
}

/** The properties of deserialized classes that are mapped, or else declared, in a file. */
export const deserializedProperties = perCheck(({ project, path }): DeserializedProperty[] => {
  return (deserializedByPath(project).get(path) ?? []).flatMap(({ className, caller, xmlCaller }) => {
    const metadata = metadataOf(project, className);
    if (!metadata) return [];
    return metadata.properties
      .filter(({ location }) => location.path === path)
      .map((property) => ({ property, metadata, caller, xmlCaller }));
  });
});

/** All properties that have their place in a file, unless some class of it has yet to be resolved. */
const propertiesAtHand = perCheck((file): readonly PropertyMetadata[] | undefined => {
  const { project, path } = file;
  const mapped = mappedClasses(file);
  if (mapped.length === 0 || mapped.some(({ metadata }) => !metadata)) return undefined;
  const declared = isPhpPath(path) ? project.classes.declaredIn(path) : NONE;
  if (!declared.every((info) => mapped.some((each) => each.class === info))) return undefined;
  return flatMapped(mapped, ({ metadata }) => metadata?.properties ?? NONE).filter(
    ({ location }) => location.path === path,
  );
});

/**
 * Those of `deserializedProperties` that a rule suspects. What the project deserializes takes long to find out, so
 * a file without a suspect does not ask.
 */
export function deserializedWhere(
  isSuspect: (property: PropertyMetadata, project: Project) => boolean,
): (file: CheckedFile) => readonly DeserializedProperty[] {
  return (file) => {
    const suspects = (property: PropertyMetadata): boolean => isSuspect(property, file.project);
    if (propertiesAtHand(file)?.some(suspects) === false) return NONE;
    return deserializedProperties(file).filter(({ property }) => suspects(property));
  };
}

/** The classes that JMS itself builds for a type. What a handler or a listener builds cannot be seen. */
export function classesBuiltFor(project: Project, type: JmsType | undefined): ClassInfo[] {
  if (!type || scalarKind(type.name)) return [];
  const lookup = lookUpType(project, type.name);
  if (lookup.kind === 'class') return isRedirected(project, type.name) ? [] : [lookup.class];
  return flatMapped(heldTypes(type, lookup, 'deserialize'), (held) => classesBuiltFor(project, held));
}

function isRedirected(project: Project, className: string): boolean {
  return registrations(project).listeners.some(
    ({ event, forClass }) =>
      event === 'serializer.pre_deserialize' && forClass?.toLowerCase() === className.toLowerCase(),
  );
}

// What follows holds names only, so that typing in one class neither changes it nor reads the others again.

const deserializedByPath = projectFact((project: Project) => {
  const byPath = new Map<string, { className: string; caller: string; xmlCaller?: string }[]>();
  const fromXml = reachableClasses(project, 'xml');
  for (const [className, caller] of reachableClasses(project)) {
    for (const path of pathsOfProperties(project, className)) {
      const classes = byPath.get(path) ?? [];
      classes.push({ className, caller, xmlCaller: fromXml.get(className) });
      byPath.set(path, classes);
    }
  }
  return byPath;
});

const pathsOfProperties = stableList((project: Project, className) => [
  ...new Set(metadataOf(project, className)?.properties.map(({ location }) => location.path)),
]);

/** The classes that JMS may build next, once it builds this one. */
const classesBuiltWith = stableList((project: Project, className) => {
  const metadata = metadataOf(project, className);
  if (!metadata) return [];
  const { properties, discriminator } = metadata;
  const types = properties.filter(({ readOnly }) => !readOnly).map(({ type }) => type);
  if (discriminator?.baseClass === className)
    types.push(...Array.from(discriminator.map.values(), (name) => namedType(name)));
  return flatMapped(types, (type) => classesBuiltFor(project, type)).map(({ name }) => name);
});

function metadataOf(project: Project, className: string): ClassMetadata | undefined {
  const info = found(project.classes.find(className));
  return info && classMetadata(project, info);
}

/** By class name, the file whose call leads there: a call of one format, or else any. */
function reachableClasses(project: Project, format?: string): Map<string, string> {
  const reached = new Map<string, string>();
  const reach = (className: string, caller: string): void => {
    if (!reached.has(className)) reached.set(className, caller);
  };
  for (const call of deserializedTypes(project)) {
    // With groups, the properties that JMS visits are not known.
    if (call.mayExclude || (format !== undefined && call.format !== format)) continue;
    for (const { name } of classesBuiltFor(project, readType(call.string.text).type))
      reach(name, call.caller);
  }
  // A Map's iterator also visits the entries that are added on the way.
  for (const [className, caller] of reached) {
    for (const next of classesBuiltWith(project, className)) reach(next, caller);
  }
  return reached;
}
