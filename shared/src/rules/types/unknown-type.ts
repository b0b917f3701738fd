import { distance } from 'fastest-levenshtein';
import type { Project } from '../../project/project';
import { didYouMean, nearest } from '../../text/suggest';
import { builtInType } from '../../types/catalogue';
import { availableBuiltInTypes, handlerTypes } from '../../types/lookup';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { unresolvedNames } from './unresolved-names';

/** Names from Doctrine, PHPDoc and JSON Schema. */
const FOREIGN_NAMES = new Map(
  Object.entries({
    string: ['text', 'str', 'varchar', 'guid', 'char'],
    int: ['bigint', 'smallint', 'long'],
    float: ['decimal', 'number', 'real', 'numeric'],
    array: ['json', 'json_array', 'simple_array', 'map', 'hash', 'list', 'iterable'],
    ArrayCollection: ['collection'],
    DateTime: ['date', 'time', 'datetimetz', 'timestamp'],
    DateTimeImmutable: ['datetime_immutable', 'date_immutable'],
  }).flatMap(([type, names]) => names.map((name) => [name, type] satisfies [string, string])),
);

const UNTYPED = new Set(['mixed', 'object', 'any']);

const NO_SUGGESTION = ' If a handler serves it, list it under "knownTypes" in jms-lens.json.';

/** `integrationTypes` are names that other rules check. */
export function unknownType(integrationTypes: readonly string[]): Rule {
  return {
    code: 'unknown-type',
    severity: 'error',
    what: "A type name that is not a built-in type, a handler's type or a class.",
    why: 'JMS takes every other name for a class, and throws a `ReflectionException`. Where a package may register handlers that cannot be seen, a one-letter typo in a built-in name is still an error, other likely mistakes are information, and the rest is not reported. List such types under `knownTypes` in `jms-lens.json`.',
    example: { language: 'php', wrong: "#[Type('text')]", right: "#[Type('string')]" },
    check: whenAny(unresolvedNames, function* (names, file) {
      for (const { site, node, lookup, fullNames } of names) {
        const { name } = node;
        if (name.includes('\\') || fullNames.length > 0 || integrationTypes.includes(name)) continue;
        const suggestion = suggestionFor(file.project, name, integrationTypes);
        const isUntyped = UNTYPED.has(name.toLowerCase());
        if (lookup.kind === 'unknown' && suggestion === undefined && !isUntyped) continue;
        const isCertain = lookup.kind === 'missing' || isSlipOfBuiltIn(name, suggestion);
        const advice = isUntyped
          ? ' Leave the type out to write any value as it is.'
          : didYouMean(suggestion) || NO_SUGGESTION;
        yield {
          location: placeOf(site, node.nameSpan),
          message: `${faultAbout(name, isCertain)}${advice}`,
          severity: isCertain ? 'error' : 'info',
          fixes: () => replaceInString(site, node.nameSpan, suggestion),
        };
      }
    }),
  };
}

/**
 * One letter dropped, doubled, replaced or swapped, as in `strng`. No package names a type like that,
 * whereas it may well extend a built-in name, as in `int64` or `Boolean`.
 */
function isSlipOfBuiltIn(name: string, builtIn: string | undefined): boolean {
  if (builtIn === undefined || !builtInType(builtIn) || name[0] !== builtIn[0] || !/^[a-z]+$/i.test(name))
    return false;
  const letters = (word: string): string => Array.from(word).sort().join('');
  const isExtension = name.startsWith(builtIn) && name !== builtIn + builtIn.slice(-1);
  return !isExtension && (distance(name, builtIn) === 1 || letters(name) === letters(builtIn));
}

function faultAbout(name: string, isCertain: boolean): string {
  if (!isCertain)
    return `"${name}" is not a known type. JMS throws, unless a handler that cannot be seen serves it.`;
  const newer = builtInType(name);
  if (newer) return `The type "${name}" needs JMS ${newer.sinceMajor}; this project's version throws on it.`;
  return `"${name}" is not a built-in type, a handler's type or a class, so JMS throws.`;
}

function suggestionFor(
  project: Project,
  name: string,
  integrationTypes: readonly string[],
): string | undefined {
  const known = [...handlerTypes(project).keys(), ...availableBuiltInTypes(project).map((type) => type.name)];
  return FOREIGN_NAMES.get(name.toLowerCase()) ?? nearest(name, [...known, ...integrationTypes]);
}
