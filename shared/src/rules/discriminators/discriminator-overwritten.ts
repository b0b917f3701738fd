import { declarationOf } from '../../metadata/declaration';
import { type Rule, whenAny } from '../rule';
import { faultsOf, metadataIn } from '../subjects/faults';

export const discriminatorOverwritten: Rule = {
  code: 'discriminator-overwritten',
  severity: 'error',
  what: 'A discriminator in a subclass whose parent has one with another field.',
  why: 'A hierarchy has one discriminator field, and JMS throws when it loads the subclass.',
  example: {
    language: 'php',
    wrong:
      "#[Discriminator(field: 'drive', map: ['van' => Van::class])]\nabstract class Motor extends Vehicle {}",
    right: "// Vehicle's own map lists Van.\nabstract class Motor extends Vehicle {}",
  },
  check: whenAny(
    (file) => faultsOf(metadataIn(file), 'discriminator-overwritten'),
    function* (faults) {
      for (const { location, metadata } of faults) {
        yield {
          location: declarationOf(metadata.mappings.at(-1), 'discriminatorField')?.name ?? location,
          message:
            "A parent class has a discriminator with another field, so JMS throws. List all subclasses in the parent's map.",
        };
      }
    },
  ),
};
