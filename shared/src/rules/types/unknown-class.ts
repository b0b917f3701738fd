import { distance } from 'fastest-levenshtein';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import { didYouMean } from '../../text/suggest';
import { nearestClass, ownClassesNamed } from '../advice/class-names';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { unresolvedNames } from './unresolved-names';

export const unknownClass: Rule = {
  code: 'unknown-class',
  severity: 'error',
  what: 'A type that names a class which does not exist.',
  why: 'JMS throws a `ReflectionException` when it meets a value of that type. Without `vendor/`, only names that must be in the project itself are judged, and those that miss one of its classes by a letter of the namespace.',
  example: { language: 'php', wrong: "#[Type('App\\Geo\\Harbor')]", right: '#[Type(Harbour::class)]' },
  check: whenAny(unresolvedNames, function* (names, file) {
    for (const { site, node, lookup, inScope } of names) {
      if (!node.name.includes('\\') || inScope) continue;
      if (lookup.kind !== 'missing' && !isSlipInNamespace(file.project, node.name)) continue;
      const suggestion = nearestClass(file.project, node.name);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `The class "${node.name}" does not exist, so JMS throws.${didYouMean(suggestion)}`,
        fixes: () => replaceInString(site, node.nameSpan, suggestion),
      };
    }
  }),
};

/** No package's namespace differs from the project's by one letter, whereas `V1` and `V2`, or a plural, may. */
function isSlipInNamespace(project: Project, name: string): boolean {
  const stem = (text: string): string => text.replace(/\d|s(?=\\)/g, '');
  return ownClassesNamed(project, shortName(name)).some(
    (own) => distance(own, name) === 1 && stem(own) !== stem(name),
  );
}
