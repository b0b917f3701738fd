import { classMetadata } from '../../metadata/class-metadata';
import type { ClassMetadata } from '../../metadata/model';
import { found } from '../../php/class-info';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { discriminatedClasses, faultsOf } from '../subjects/faults';

export const discriminatorFieldConflict: Rule = {
  code: 'discriminator-field-conflict',
  severity: 'error',
  what: 'A property that has the name of the discriminator field.',
  why: 'JMS adds the field itself, and throws when it loads a subclass that has or inherits such a property.',
  example: {
    language: 'php',
    wrong:
      "#[Discriminator(field: 'method', map: ['card' => Card::class])]\nabstract class Tender { public $method; }",
    right:
      "#[Discriminator(field: 'method', map: ['card' => Card::class])]\nabstract class Tender { #[Exclude] public $method; }",
  },
  check: whenAny(discriminatedClasses, function* (classes, file) {
    const listed = classes.flatMap((metadata) => listedUnder(file, metadata));
    for (const { location, metadata } of faultsOf([...classes, ...listed], 'discriminator-field-conflict')) {
      const { discriminator, properties } = metadata;
      const holder = properties.find(({ name }) => name === discriminator?.field)?.className;
      const isAboveBase =
        holder &&
        discriminator &&
        found(file.project.classes.find(holder))?.isA(discriminator.baseClass) === 'no';
      yield {
        location: isAboveBase ? discriminator.location : location,
        message: `$${discriminator?.field} has the name of the discriminator field of ${discriminator?.baseClass}, so JMS throws. Exclude the property, or rename one of the two.`,
      };
    }
  }),
};

/** An abstract class's property causes the exception only in its concrete subclasses. */
function listedUnder(
  { project }: CheckedFile,
  { discriminator, properties }: ClassMetadata,
): ClassMetadata[] {
  const hasNamesake = properties.some(
    ({ name, source }) => name === discriminator?.field && source.kind !== 'static',
  );
  if (!discriminator || !hasNamesake) return [];
  return [...discriminator.map.values()]
    .flatMap((name) => found(project.classes.find(name)) ?? [])
    .map((info) => classMetadata(project, info));
}
