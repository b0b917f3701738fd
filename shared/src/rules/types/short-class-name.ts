import { alternatives } from '../advice/wording';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { unresolvedNames } from './unresolved-names';

const MOST_SUGGESTIONS = 3;

export const shortClassName: Rule = {
  code: 'short-class-name',
  severity: 'error',
  what: 'A class in a type that is not written with its full name.',
  why: 'A type is a string to JMS, so `use` statements and the namespace do not apply, and it throws a `ReflectionException`. Where a handler that cannot be seen may serve the short name, this is only information.',
  example: {
    language: 'php',
    wrong: "#[Type('array<Harbour>')]",
    right: "#[Type('array<' . Harbour::class . '>')]",
  },
  check: whenAny(unresolvedNames, function* (names) {
    for (const { site, node, lookup, inScope, fullNames } of names) {
      if (fullNames.length === 0 || (lookup.kind === 'unknown' && !inScope)) continue;
      const offered = fullNames.slice(0, MOST_SUGGESTIONS);
      // Handlers invent bare names, so one with a namespace means the class that PHP would find.
      const isCertain = lookup.kind === 'missing' || node.name.includes('\\');
      const effect = isCertain ? 'so it throws on' : 'so unless a handler serves that name, it throws on';
      yield {
        location: placeOf(site, node.nameSpan),
        message: `JMS ignores namespaces and imports in types, ${effect} "${node.name}". Write ${alternatives(offered)}.`,
        severity: isCertain ? 'error' : 'info',
        fixes: () =>
          offered.flatMap((name) =>
            replaceInString(site, node.nameSpan, name, { safe: isCertain && name === inScope }),
          ),
      };
    }
  }),
};
