import { unknownPart } from '../../metadata/declared-values';
import { found } from '../../php/class-info';
import { resolveClassName, shortName } from '../../php/names';
import { locate } from '../../text/span';
import { nearest } from '../../text/suggest';
import { replaceText } from '../fixes/replace';
import { type CheckedFile, type Finding, onlyIf, type Rule } from '../rule';
import { allDeclarations } from '../subjects/declarations';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';
import { scopeIn } from '../subjects/scope';

export const missingConstant: Rule = {
  code: 'missing-constant',
  severity: 'error',
  what: 'A constant in a mapping that does not exist, or a word that lacks its quotes.',
  why: "PHP, Doctrine's reader or Symfony's YAML parser throws when JMS loads the class.",
  example: { language: 'php', wrong: '#[Groups([Audience::PUBLC])]', right: '#[Groups([Audience::PUBLIC])]' },
  check: onlyIf(mayLackConstant, function* (file) {
    for (const fault of readingFaults(file, 'missing-constant')) {
      const { location } = fault;
      const [, className, name] =
        /([\w\\]+)::(\w+)$/.exec(file.text.slice(location.start, location.end)) ?? [];
      const suggestion = className && name ? nearest(name, constantsOf(file, fault, className)) : undefined;
      const nameLocation = { ...location, start: location.end - (name?.length ?? 0) };
      yield findingFor(fault, { suggestion, fixes: () => replaceText(nameLocation, suggestion) });
    }
    yield* unquotedWords(file);
  }),
};

function mayLackConstant(file: CheckedFile): boolean {
  return (
    readingFaults(file, 'missing-constant').length > 0 ||
    allDeclarations(file).some(({ declaration }) => unknownPart(declaration.value))
  );
}

/** A global constant may come from anywhere, but it is not named like `string` or `DateTime`. */
function* unquotedWords(file: CheckedFile): Iterable<Finding> {
  for (const { declaration } of allDeclarations(file)) {
    const unknown = declaration.annotation && unknownPart(declaration.value);
    if (!unknown || unknown.thrown) continue;
    const word = file.text.slice(unknown.start, unknown.end);
    if (!/^[\w\\]+$/.test(word) || !/[a-z]/.test(shortName(word)) || isDefined(file, shortName(word)))
      continue;
    const location = locate(file.path, unknown);
    const quote = declaration.spelling === 'annotation' ? '"' : "'";
    yield {
      location,
      message: `Without quotes, ${word} is a constant that does not exist, so JMS throws when it loads the class. Put it in quotes.`,
      fixes: () => replaceText(location, quote + word + quote),
    };
  }
}

function isDefined({ project }: CheckedFile, name: string): boolean {
  const definitions = [`define('${name}'`, `define("${name}"`, `const ${name} `];
  return definitions.some((definition) => project.filesMentioning(definition).length > 0);
}

function constantsOf(file: CheckedFile, { location, owner }: OwnedFault, written: string): string[] {
  const scope = scopeIn(file, location.start);
  const className = scope ? resolveClassName(written, scope) : written;
  const info = className === 'self' ? owner?.class : found(file.project.classes.find(className));
  return info?.constants.map(({ name }) => name) ?? [];
}
