import { classMetadata } from '../../metadata/class-metadata';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { registrations } from '../../setup';
import { isJmsType, type JmsType, namedType, type TypeParameter } from '../../type-expression/jms-type';
import { readType } from '../../type-expression/read-type';
import { typeArgumentsIn } from '../../types/call-sites';
import { lookUpType } from '../../types/lookup';
import { projectFact } from '../../setup/project-fact';
import { applicationFiles } from '../../setup/test-code';
import { perCheck } from './per-check';

/** A property of a class that the project can be seen to deserialize. */
export interface DeserializedProperty {
  readonly property: PropertyMetadata;
  readonly metadata: ClassMetadata;
  /** The file whose call leads to the class, directly or through other classes. */
  readonly caller: string;
}

/** The properties of deserialized classes that are mapped, or else declared, in a file. */
export const deserializedProperties = perCheck(({ project, path }): DeserializedProperty[] => {
  return (deserializedByPath(project).get(path) ?? []).flatMap(({ className, caller }) => {
    const info = found(project.classes.find(className));
    if (!info) return [];
    const metadata = classMetadata(project, info);
    return metadata.properties
      .filter(({ location }) => location.path === path)
      .map((property) => ({ property, metadata, caller }));
  });
});

/** The classes that JMS itself builds for a type. What a handler or a listener builds cannot be seen. */
export function classesBuiltFor(project: Project, type: TypeParameter | undefined): ClassInfo[] {
  if (type instanceof Map)
    return [...type.values()].flatMap((name) => classesBuiltFor(project, namedType(name)));
  if (!isJmsType(type)) return [];
  const lookup = lookUpType(project, type.name);
  if (lookup.kind === 'class') return isRedirected(project, type.name) ? [] : [lookup.class];
  if (lookup.kind !== 'built-in') return [];
  if (lookup.type.family === 'union') return classesBuiltFor(project, type.params[2]);
  return lookup.type.family === 'collection'
    ? classesBuiltFor(project, type.params[1] ?? type.params[0])
    : [];
}

function isRedirected(project: Project, className: string): boolean {
  return registrations(project).listeners.some(
    ({ event, forClass }) =>
      event === 'serializer.pre_deserialize' && forClass?.toLowerCase() === className.toLowerCase(),
  );
}

/** Holds names only, so that it stays the same while somebody types in one of the classes. */
const deserializedByPath = projectFact((project: Project) => {
  const byPath = new Map<string, { className: string; caller: string }[]>();
  for (const [info, caller] of reachableClasses(project)) {
    const paths = new Set(classMetadata(project, info).properties.map(({ location }) => location.path));
    for (const path of paths) {
      const classes = byPath.get(path) ?? [];
      classes.push({ className: info.name, caller });
      byPath.set(path, classes);
    }
  }
  return byPath;
});

function reachableClasses(project: Project): Map<ClassInfo, string> {
  const reached = new Map<ClassInfo, string>();
  const reach = (type: TypeParameter | undefined, caller: string): void => {
    for (const info of classesBuiltFor(project, type)) if (!reached.has(info)) reached.set(info, caller);
  };
  // Tests build serializers of their own, and provoke exceptions on purpose.
  for (const path of applicationFiles(project, 'deserialize', 'fromArray')) {
    for (const type of deserializedTypes(project, path)) reach(type, path);
  }
  // A Map's iterator also visits the entries that are added on the way.
  for (const [info, caller] of reached) {
    const { properties, discriminator } = classMetadata(project, info);
    for (const { type, readOnly } of properties) if (!readOnly) reach(type, caller);
    if (discriminator?.baseClass === info.name) reach(new Map(discriminator.map), caller);
  }
  return reached;
}

function deserializedTypes(project: Project, path: string): JmsType[] {
  // With groups, the properties that JMS visits are not known.
  const setsGroups = project.files.text(path)?.includes('setGroups');
  return typeArgumentsIn(project, path)
    .filter(({ direction, hasContext }) => direction === 'deserialize' && !(hasContext && setsGroups))
    .flatMap(({ string }) => readType(string.text).type ?? []);
}
