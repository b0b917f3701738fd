import { metadataSettings } from '../../setup';
import type { Span } from '../../text/span';
import { nodesIn } from '../../type-expression/tree';
import { readType } from '../../type-expression/read-type';
import type { Fix } from '../diagnostic';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Finding, type Rule, whenAny } from '../rule';
import { namesWithLeadingBackslash, type TypeSite, typeSites } from '../subjects/type-sites';

export const typeSyntax: Rule = {
  code: 'type-syntax',
  severity: 'error',
  what: 'A type that JMS cannot parse.',
  why: "JMS's types are not PHPDoc's: there is no `?T`, `T[]` or `A|B`. JMS throws a `SyntaxError` as soon as it loads the class. JMS 1.x also refuses numbers, `null` and lists as parameters.",
  example: { language: 'php', wrong: "#[Type('string[]')]", right: "#[Type('array<string>')]" },
  check: whenAny(typeSites, function* (sites, file) {
    for (const site of sites) {
      if (namesWithLeadingBackslash(site).length > 0) continue;
      const [fault] = site.expression.faults;
      if (fault) {
        yield {
          location: placeOf(site, fault.span),
          message: `${fault.message} JMS throws when it parses this type.`,
          fixes: () => repairs(site, fault.span),
        };
      } else if (metadataSettings(file.project).jmsVersion.major < 2) {
        yield* tooNewParameters(site);
      }
    }
  }),
};

function tooNewParameters(site: TypeSite): Finding[] {
  return nodesIn(site.expression.root)
    .filter((node) => node.kind === 'list' || (node.kind === 'literal' && node.value !== null))
    .slice(0, 1)
    .map((node) => ({
      location: placeOf(site, node),
      message: 'JMS 1.x takes only names and quoted strings as parameters, and throws on this one.',
    }));
}

/** The usual slips, offered where they leave a type that parses. */
function repairs(site: TypeSite, blamed: Span): Fix[] {
  const { text } = site.string;
  const written = text.slice(blamed.start, blamed.end);
  const unclosed = nodesIn(site.expression.root).filter(
    (node) => node.kind === 'type' && node.brackets?.closed === false,
  );
  const end = text.trimEnd().length;
  const candidates = [
    { part: blamed, replacement: written.replace(/^([\w\\]+)\s*\[\s*\]$/, 'array<$1>'), safe: true },
    { part: blamed, replacement: written.replace('?', ''), safe: true },
    {
      part: { start: 0, end: text.length },
      replacement: text.replace(/(\bDateTime\w*<)([^'"<>]+)>/, "$1'$2'>"),
      safe: false,
    },
    { part: { start: end, end }, replacement: '>'.repeat(unclosed.length), safe: false },
  ];
  return candidates.flatMap(({ part, replacement, safe }) => {
    const repaired = text.slice(0, part.start) + replacement + text.slice(part.end);
    return readType(repaired).error
      ? []
      : replaceInString(site, part, replacement, { title: `Change to ${repaired}`, safe });
  });
}
