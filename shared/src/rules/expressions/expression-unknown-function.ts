import { didYouMean } from '../../text/suggest';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { expressionSites, type ParsedString } from './expression-sites';

export const expressionUnknownFunction: Rule = {
  code: 'expression-unknown-function',
  severity: 'error',
  what: 'A function that expressions do not have.',
  why: "PHP's functions are not available, and JMS throws when it loads the class. Nothing is reported where the project or a package may register functions of its own.",
  example: {
    language: 'php',
    wrong: "#[Exclude(if: 'count(object.stops) == 0')]",
    right: "#[Exclude(if: 'object.stops == []')]",
  },
  check: (file) => expressionSites(file).flatMap((site) => [...unknownFunctions(site)]),
};

export function* unknownFunctions(site: ParsedString): Iterable<Finding> {
  for (const { kind, span, suggestion } of site.parsed.tree ? site.parsed.faults : []) {
    if (kind !== 'unknown-function') continue;
    const name = site.string.text.slice(span.start, span.end);
    yield {
      location: placeOf(site, span),
      message: `Expressions have no function ${name}(), so JMS throws when it loads the class.${didYouMean(suggestion) || ' Call a method of the object instead.'}`,
      fixes: () => replaceInString(site, span, suggestion),
    };
  }
}
