import { nearestClass } from '../advice/class-names';
import { didYouMean } from '../advice/wording';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Rule } from '../rule';
import { unresolvedNames } from './unresolved-names';

export const unknownClass: Rule = {
  code: 'unknown-class',
  severity: 'error',
  what: 'A type that names a class which does not exist.',
  why: 'JMS throws a `ReflectionException` when it meets a value of that type. Without `vendor/`, only names that must be in the project itself are judged.',
  example: { language: 'php', wrong: "#[Type('App\\Geo\\Harbor')]", right: '#[Type(Harbour::class)]' },
  *check(file) {
    for (const { site, node, lookup, inScope } of unresolvedNames(file)) {
      if (lookup.kind !== 'missing' || !node.name.includes('\\') || inScope) continue;
      const suggestion = nearestClass(file.project, node.name);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `The class "${node.name}" does not exist, so JMS throws.${didYouMean(suggestion)}`,
        fixes: () => replaceInString(site, node.nameSpan, suggestion),
      };
    }
  },
};
