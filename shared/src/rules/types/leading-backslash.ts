import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenSome } from '../rule';
import { namesWithLeadingBackslash, typeSites } from '../subjects/type-sites';

export const leadingBackslash: Rule = {
  code: 'leading-backslash',
  severity: 'error',
  what: 'A class name in a type that starts with a backslash.',
  why: 'JMS takes the backslash for a name of its own. It then throws that the class `\\` does not exist or, inside `<…>`, a `SyntaxError`.',
  example: {
    language: 'php',
    wrong: "#[Type('\\DateTimeImmutable')]",
    right: "#[Type('DateTimeImmutable')]",
  },
  check: whenSome(
    typeSites,
    (site) => namesWithLeadingBackslash(site).length > 0,
    function* (sites) {
      for (const site of sites) {
        const throws = site.serializes || site.deserializes || site.expression.faults.length > 0;
        for (const { name, nameSpan } of throws ? namesWithLeadingBackslash(site) : []) {
          const bare = name.replace(/^\\+/, '');
          const backslashes = { start: nameSpan.start, end: nameSpan.end - bare.length };
          yield {
            location: placeOf(site, nameSpan),
            message: `JMS reads the leading backslash as a name of its own, and throws. Write "${bare}".`,
            fixes: () =>
              replaceInString(site, backslashes, '', { title: 'Remove the leading backslash', safe: true }),
          };
        }
      }
    },
  ),
};
