import { didYouMean } from '../../text/suggest';
import { classMeantInScope, nearestClass } from '../advice/class-names';
import { lookUpType } from '../../types/lookup';
import { placeOfValue, replaceValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { listedClasses } from './listed-classes';

export const discriminatorMissingClass: Rule = {
  code: 'discriminator-missing-class',
  severity: 'error',
  what: "A class in a discriminator's map that does not exist, or is not spelled exactly as its full name.",
  why: 'JMS throws when it deserializes that value. It also compares names letter by letter, so with a leading backslash it refuses the class as not listed.',
  example: {
    language: 'php',
    wrong: "#[Discriminator(field: 'kind', map: ['car' => 'Car'])]",
    right: "#[Discriminator(field: 'kind', map: ['car' => Car::class])]",
  },
  check: whenAny(listedClasses, function* (classes, file) {
    const { project, path } = file;
    for (const { value, lookup, owner, holder } of classes) {
      const { text } = value.string;
      const location = placeOfValue(path, value);
      const scope = owner.class?.summary.scope;
      if (lookup.status === 'found') {
        const { name, summary } = lookup.value;
        if (holder || name === text || summary.abstract || summary.kind === 'interface') continue;
        const message = `JMS compares this name letter by letter, and throws that the class is not listed. Write "${name}".`;
        yield { location, message, fixes: () => replaceValue(path, value, name, { safe: true }) };
      } else if (holder ? lookUpType(project, text).kind === 'missing' : lookup.status === 'missing') {
        const suggestion = nearestClass(project, text, scope);
        const safe = classMeantInScope(project, text, scope) !== undefined;
        const cause =
          text === text.trim()
            ? `The class "${text}" does not exist`
            : 'JMS takes the white space around this name as a part of it';
        const message = `${cause}, so deserializing it throws.${didYouMean(suggestion)}`;
        yield { location, message, fixes: () => replaceValue(path, value, suggestion, { safe }) };
      }
    }
  }),
};
