import { knownVariables } from '../../metadata/expressions';
import type { ClassInfo } from '../../php/class-info';
import { didYouMean } from '../../text/suggest';
import { alternatives } from '../advice/wording';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { expressionSites, type ParsedString } from './expression-sites';

export const expressionUnknownVariable: Rule = {
  code: 'expression-unknown-variable',
  severity: 'error',
  what: 'A variable that expressions do not have.',
  why: 'JMS offers `object`, `context` and `property_metadata`, and the bundle adds `container`. It throws on any other when it loads the class.',
  example: {
    language: 'php',
    wrong: "#[VirtualProperty(name: 'code', exp: 'this.serial')]",
    right: "#[VirtualProperty(name: 'code', exp: 'object.serial')]",
  },
  check: (file) =>
    expressionSites(file).flatMap((site) => [
      ...unknownVariables(site, site.owner.class, knownVariables(file.project)),
    ]),
};

export function* unknownVariables(
  site: ParsedString,
  objectClass: ClassInfo | undefined,
  variables: readonly string[] = [],
): Iterable<Finding> {
  for (const { kind, span, suggestion: close } of site.parsed.tree ? site.parsed.faults : []) {
    if (kind !== 'unknown-variable') continue;
    const name = site.string.text.slice(span.start, span.end);
    const isProperty = objectClass?.findProperty(name).status === 'found';
    const suggestion = /^(?:this|self)$/.test(name) ? 'object' : isProperty ? `object.${name}` : close;
    const advice = didYouMean(suggestion) || ` Use ${alternatives(variables)}.`;
    yield {
      location: placeOf(site, span),
      message: `Expressions have no variable "${name}", so JMS throws when it loads the class.${advice}`,
      fixes: () => replaceInString(site, span, suggestion),
    };
  }
}
