import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import type { PropertyMetadata } from '../../metadata/model';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { placeOfValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { classesBuiltFor, deserializedWhere } from '../subjects/deserialized-classes';
import { plainClass } from '../subjects/plain-class';

export const typeNotInstantiable: Rule = {
  code: 'type-not-instantiable',
  severity: 'error',
  what: 'An interface, abstract class or enum as the type of a property that the project deserializes.',
  why: 'JMS cannot create such an object without a discriminator or a handler, and throws. A property declared as `Collection` needs the type `ArrayCollection<…>`.',
  example: {
    language: 'php',
    wrong: 'public Collection $crew;',
    right: "#[Type('ArrayCollection<App\\Sailor>')]\npublic Collection $crew;",
  },
  check: whenAny(deserializedWhere(mayNeedAbstractObject), function* (properties, file) {
    const { project, path } = file;
    for (const { property } of properties) {
      const info = classesBuiltFor(project, property.type).find((each) => cannotBeBuilt(project, each));
      if (!info) continue;
      const declaration = declarationOf(property.mapping, 'type');
      yield {
        location: declaration ? placeOfValue(path, declaration.value) : property.location,
        message: `JMS cannot create an object of ${info.name}, so deserializing $${property.name} throws. ${adviceFor(info)}`,
      };
    }
  }),
};

function mayNeedAbstractObject(
  { type, typeOrigin, readOnly, unknown }: PropertyMetadata,
  project: Project,
): boolean {
  if (readOnly || unknown || typeOrigin === 'doctrine') return false;
  return classesBuiltFor(project, type).some((info) => cannotBeBuilt(project, info));
}

function cannotBeBuilt(project: Project, info: ClassInfo): boolean {
  const { kind, abstract } = info.summary;
  if ((kind === 'class' && !abstract) || !plainClass(project, info.name)) return false;
  const { discriminator, unknowns, faults } = classMetadata(project, info);
  const hasOwnConstructor = project.filesMentioning('ObjectConstructorInterface').length > 0;
  return (
    discriminator?.baseClass !== info.name &&
    unknowns.length === 0 &&
    faults.length === 0 &&
    !hasOwnConstructor
  );
}

function adviceFor({ name, summary }: ClassInfo): string {
  if (summary.kind === 'enum') return `Use the type enum<${name}>, with enum support on.`;
  return name.endsWith('\\Collection')
    ? 'Use the type ArrayCollection<…>.'
    : 'Name a concrete class, or add a discriminator.';
}
