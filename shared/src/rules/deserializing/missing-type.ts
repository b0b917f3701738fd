import { posix } from 'node:path';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import type { Fix } from '../diagnostic';
import { additionOf } from '../fixes/options';
import { type Rule, whenAny } from '../rule';
import { deserializedWhere } from '../subjects/deserialized-classes';
import { likelyType } from './likely-type';

export const missingType: Rule = {
  code: 'missing-type',
  severity: 'error',
  what: 'A property without a type in a class that the project deserializes, directly or through another class.',
  why: 'JMS throws as soon as the input has that key. It takes no type from `array` or `mixed`. Serializing needs no type, so other classes are not reported.',
  example: {
    language: 'php',
    wrong: 'public array $tags;',
    right: "#[Type('array<string>')]\npublic array $tags;",
  },
  check: whenAny(deserializedWhere(lacksType), function* (properties, file) {
    for (const { property, metadata, caller } of properties) {
      if (metadata.faults.length > 0 || metadata.unknowns.length > 0) continue;
      const hasLostType = metadata.mappings.some(({ faults }) =>
        faults.some(({ member }) => member === property.name),
      );
      if (hasLostType) continue;
      yield {
        location: property.location,
        message: `$${property.name} has no type, and ${posix.basename(caller)} deserializes ${shortName(metadata.class.name)}, so JMS throws when the input has "${property.serializedName}". Give it a type, or make it read-only.`,
        // A static property is the class's own data, which input hardly has.
        severity:
          property.source.kind === 'property' && property.source.property.summary.static ? 'info' : 'error',
        fixes: () => repairs(file.project, metadata, property),
      };
    }
  }),
};

function lacksType(property: PropertyMetadata, project: Project): boolean {
  const { type, typeOrigin, readOnly, unknown, excludeIf } = property;
  return !type && !typeOrigin && !readOnly && !unknown && !excludeIf && isInferenceKnown(project, property);
}

function repairs(project: Project, { mappings }: ClassMetadata, property: PropertyMetadata): Fix[] {
  const mapping = mappings.find(({ className }) => className === property.className);
  if (!mapping || !property.mapping) return [];
  const place = { mapping, member: property.mapping };
  const type = likelyType(project, mapping, property);
  return [
    ...(type === undefined ? [] : additionOf(project, `Add the type ${type}`, place, 'type', type)),
    ...additionOf(project, 'Make the property read-only', place, 'readOnly', true),
  ];
}

/** JMS infers a declared class only if it exists, which may not be known. */
function isInferenceKnown(project: Project, { source }: PropertyMetadata): boolean {
  const names = source.kind === 'property' ? (source.property.summary.type?.names ?? []) : [];
  return names.every((name) => /^[a-z]+$/.test(name) || project.classes.find(name).status !== 'unknown');
}
