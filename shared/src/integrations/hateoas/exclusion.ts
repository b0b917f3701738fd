import { asInteger, asText, asTexts, unknownPart } from '../../metadata/declared-values';
import type { Unknown } from '../../metadata/model';
import type { Conditions } from '../../shape/model';
import { locate } from '../../text/span';
import { conditionIn } from './expressions';
import type { Exclusion } from './model';

export interface ExclusionOptions extends Conditions {
  /** With the exception's class, where computing the option fails in PHP too. */
  readonly unknown?: Unknown & { readonly thrown?: string };
}

/** A relation's exclusion, as the options of a property. */
export function exclusionOptions(path: string, exclusion: Exclusion): ExclusionOptions {
  const { groups, sinceVersion, untilVersion, maxDepth, excludeIf } = exclusion;
  const [unknown] = [groups, sinceVersion, untilVersion, maxDepth, excludeIf].flatMap(
    (node) => (node && unknownPart(node)) ?? [],
  );
  return {
    groups: groups?.kind === 'string' ? [groups.string.text] : groups && asTexts(groups),
    since: asText(sinceVersion),
    until: asText(untilVersion),
    maxDepth: maxDepth && asInteger(maxDepth),
    excludeIf: excludeIf && conditionIn(path, excludeIf),
    unknown: unknown && { reason: unknown.reason, thrown: unknown.thrown, location: locate(path, unknown) },
  };
}
