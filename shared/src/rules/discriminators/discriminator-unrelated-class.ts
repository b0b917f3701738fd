import { found } from '../../php/class-info';
import { placeOfValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { listedClasses } from './listed-classes';

export const discriminatorUnrelatedClass: Rule = {
  code: 'discriminator-unrelated-class',
  severity: 'warning',
  what: "A class in a discriminator's map that does not extend the class with the discriminator.",
  why: 'JMS writes it without the discriminator field, so its output cannot be read back.',
  example: { language: 'php', wrong: 'class Camper {}', right: 'class Camper extends Vehicle {}' },
  check: whenAny(listedClasses, function* (classes, file) {
    for (const { value, lookup, owner, holder } of classes) {
      const listed = found(lookup);
      const base = owner.class?.name;
      // A subclass may repeat its parent's whole map.
      const isInherited = owner.metadata?.mappings.some(({ className }) => listed?.isA(className) !== 'no');
      if (holder || !base || listed?.isA(base) !== 'no' || isInherited !== false) continue;
      yield {
        location: placeOfValue(file.path, value),
        message: `${listed.name} does not extend ${base}, so JMS writes it without the discriminator field. Extend the class, or remove it from the map.`,
      };
    }
  }),
};
