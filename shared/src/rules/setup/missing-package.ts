import { declarationOf } from '../../metadata/declaration';
import type { Project } from '../../project/project';
import { availabilityOf, lacksPackage, type OptionalPackage } from '../../setup/availability';
import { builtInHandlerFor } from '../../setup/built-in-handlers';
import { heldTypes } from '../../shape/holdings';
import { locate } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { lookUpType } from '../../types/lookup';
import type { CheckedFile, Finding, Rule } from '../rule';
import { deserializedWhere } from '../subjects/deserialized-classes';
import { entriesToCheck } from './mapping-entries';
import { leakWithout } from './mapping-leaks';

export const missingPackage: Rule = {
  code: 'missing-package',
  severity: 'error',
  what: 'A mapping that needs a package which `vendor/` or the lock file lacks, or which an application has only in `require-dev`.',
  why: 'JMS requires neither `doctrine/collections` nor `symfony/yaml`. Without the first it throws when it reads an `ArrayCollection`. Without the second it loads no YAML mapping and throws nothing, which is a warning.',
  example: {
    language: 'json',
    wrong:
      '{ "type": "project", "require": { "jms/serializer": "^3.32" }, "require-dev": { "symfony/yaml": "^7.0" } }',
    right: '{ "type": "project", "require": { "jms/serializer": "^3.32", "symfony/yaml": "^7.0" } }',
  },
  check: (file) => [...forCollections(file), ...forYaml(file)],
};

function absenceOf(project: Project, name: OptionalPackage): string {
  return availabilityOf(project, name) === 'development'
    ? `only require-dev brings ${name}, so production lacks it`
    : `the package ${name} is not installed`;
}

function holdsCollection(project: Project, type: JmsType): boolean {
  const lookup = lookUpType(project, type.name);
  return (
    (lookup.kind === 'built-in' && builtInHandlerFor(type.name) === 'ArrayCollectionHandler') ||
    heldTypes(type, lookup, 'deserialize').some((held) => holdsCollection(project, held))
  );
}

const readCollections = deserializedWhere(
  ({ type, readOnly }, project) => !readOnly && type !== undefined && holdsCollection(project, type),
);

function forCollections(file: CheckedFile): Finding[] {
  const { project } = file;
  if (!lacksPackage(project, 'doctrine/collections')) return [];
  return readCollections(file).map(({ property }) => ({
    location: declarationOf(property.mapping, 'type')?.whole ?? property.location,
    message: `JMS throws when it reads $${property.name} into an ArrayCollection: ${absenceOf(project, 'doctrine/collections')}. Run "composer require doctrine/collections", or use the type array.`,
  }));
}

function forYaml(file: CheckedFile): Finding[] {
  const { project, path } = file;
  if (!/\.ya?ml$/.test(path) || !lacksPackage(project, 'symfony/yaml')) return [];
  return entriesToCheck(file).map(({ name, span }) => ({
    location: locate(path, span),
    message: `JMS loads no YAML mapping: ${absenceOf(project, 'symfony/yaml')}.${leakWithout(file, name)} Run "composer require symfony/yaml".`,
    severity: 'warning',
  }));
}
