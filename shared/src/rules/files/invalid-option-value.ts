import { alternatives, nearestName } from '../advice/wording';
import type { Fix } from '../diagnostic';
import { replaceText } from '../fixes/replace';
import { foreignEntries } from '../members/foreign-entries';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';

export const invalidOptionValue: Rule = {
  code: 'invalid-option-value',
  severity: 'warning',
  what: 'An option whose value has the wrong shape, or is not one of its choices.',
  why: 'JMS mostly goes on with something else: groups that are not a list match no context, `no` in YAML is true, `1` in XML is false, and an unknown policy leaves every property out. Where it throws, this is an error.',
  example: { language: 'yaml', wrong: 'groups: counter', right: 'groups: [counter]' },
  check: whenAny(
    (file) => readingFaults(file, 'invalid-value'),
    function* (faults, file) {
      const foreign = new Set(foreignEntries(file).map(({ member }) => member.name));
      for (const fault of faults) {
        const { word, candidates, target, member } = fault;
        // An entry for no property is the one mistake.
        if (target === 'property' && foreign.has(member ?? '')) continue;
        const suggestion = suggestionFor(word, candidates);
        const choices =
          suggestion === undefined && candidates.length > 0 ? ` Use ${alternatives(candidates)}.` : '';
        yield findingFor(fault, {
          message: fault.message + choices,
          suggestion,
          meant: suggestion === 'true' ? optionAt(file, fault) : undefined,
          fixes: () => repairs(file, fault, suggestion),
        });
      }
    },
  ),
};

function suggestionFor(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.includes('true') && /^(?:1|yes|on)$/i.test(word)) return 'true';
  return candidates.length === 1 ? candidates[0] : nearestName(word, candidates);
}

function optionAt({ text }: CheckedFile, { location }: OwnedFault): string | undefined {
  return /([\w-]+)\s*=\s*["']$/.exec(text.slice(Math.max(0, location.start - 40), location.start))?.[1];
}

function repairs({ text }: CheckedFile, fault: OwnedFault, suggestion: string | undefined): Fix[] {
  const { location, word, spelling, message } = fault;
  const written = text.slice(location.start, location.end);
  if (/\ba list\b/.test(message)) {
    const quote = /^["']/.exec(written)?.[0] ?? '';
    const items = word
      .split(/\s*,\s*/)
      .map((item) => quote + item + quote)
      .join(', ');
    return replaceText(location, spelling === 'annotation' ? `{${items}}` : `[${items}]`);
  }
  if (suggestion === undefined) return [];
  const isBoolean = spelling !== 'xml' && suggestion === 'false';
  return replaceText(location, isBoolean ? suggestion : written.replace(word, suggestion), {
    title: `Change to ${suggestion}`,
  });
}
