import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { builtInUses } from '../subjects/type-sites';

export const unionParameters: Rule = {
  code: 'union-parameters',
  severity: 'error',
  what: 'A `union` whose types are not in a list.',
  why: 'JMS takes the first parameter for the list of types, and throws when it deserializes. A union that PHP declares needs no type at all.',
  example: {
    language: 'php',
    wrong: "#[Type('union<int, string>')]",
    right: "#[Type('union<[int, string]>')]",
  },
  check: whenAny(
    (file) => builtInUses(file, 'union'),
    function* (uses) {
      for (const { site, node } of uses) {
        const [first, last] = [node.params[0], node.params.at(-1)];
        const isDiscriminated = node.params.length === 3 && last?.kind === 'list';
        if (!site.deserializes || first?.kind === 'list' || isDiscriminated) continue;
        const part = first && last && { start: first.start, end: last.end };
        yield {
          location: placeOf(site, part ?? node),
          message: '"union" takes its types as one list in [ and ], so deserializing throws.',
          fixes: () =>
            part ? replaceInString(site, part, `[${site.string.text.slice(part.start, part.end)}]`) : [],
        };
      }
    },
  ),
};
