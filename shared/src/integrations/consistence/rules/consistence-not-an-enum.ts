import { found } from '../../../php/class-info';
import { placeOf } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { ENUM } from '../enums';
import { consistenceUses } from './consistence-uses';

export const consistenceNotAnEnum: Rule = {
  code: 'consistence-not-an-enum',
  severity: 'error',
  what: "An `enum<…>` whose class does not extend Consistence's `Enum`, in a project where Consistence handles that type.",
  why: 'The handler throws a `NotEnumException` in both directions.',
  example: {
    language: 'php',
    wrong: 'class Species {}',
    right: 'class Species extends \\Consistence\\Enum\\Enum {}',
  },
  check: whenAny(consistenceUses, function* (uses) {
    for (const { site, target } of uses) {
      const named = target && found(target.lookup);
      if (!target || named?.isA(ENUM) !== 'no') continue;
      yield {
        location: placeOf(site, target.span),
        message: `${named.name} is not a Consistence enum, so the handler throws. Name a class that extends Consistence\\Enum\\Enum.`,
      };
    }
  }),
};
