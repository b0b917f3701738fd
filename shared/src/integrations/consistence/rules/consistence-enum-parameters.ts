import { found } from '../../../php/class-info';
import { placeOf } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { removeQuotes, wrongKeyword } from '../../../rules/types/parameters';
import { ENUM, VALUE_KINDS } from '../enums';
import { consistenceUses } from './consistence-uses';

const KEYWORDS = ['as_single', ...VALUE_KINDS];

export const consistenceEnumParameters: Rule = {
  code: 'consistence-enum-parameters',
  severity: 'error',
  what: "Wrong parameters of Consistence's `enum`.",
  why: 'It takes the class, and then `as_single` and the type of the value, all without quotes. The handler throws on quotes, throws without a class when it deserializes, and ignores unknown words.',
  example: {
    language: 'php',
    wrong: `#[Type("enum<App\\Species, 'string'>")]`,
    right: "#[Type('enum<App\\Species, string>')]",
  },
  check: whenAny(consistenceUses, function* (uses) {
    for (const { site, node, target } of uses) {
      if (target && found(target.lookup)?.isA(ENUM) !== 'yes') continue;
      const [first, ...others] = node.params;
      if (first?.kind !== 'type') {
        const message =
          'Without the class as its first parameter, not in quotes, deserializing "enum" throws.';
        if (site.deserializes)
          yield {
            location: placeOf(site, first ?? node),
            message,
            fixes: () => (first ? removeQuotes(site, first) : []),
          };
        continue;
      }
      for (const parameter of others) {
        if (parameter.kind === 'type') {
          for (const finding of wrongKeyword(site, parameter, KEYWORDS, 'the handler ignores it'))
            yield { ...finding, severity: 'warning' };
        } else {
          const message = "Consistence's handler takes only words without quotes, and throws on this.";
          yield { location: placeOf(site, parameter), message, fixes: () => removeQuotes(site, parameter) };
        }
      }
    }
  }),
};
