import type { Span } from '../../text/span';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { expressionSites, type ParsedString } from './expression-sites';

/** PHP's spellings, and what the expression language has instead. */
const PHP_HABITS: readonly [RegExp, string][] = [
  [/^=(?!=)/, '=='],
  [/^->/, '.'],
  [/^\$(?=\w)/, ''],
];

export const expressionSyntax: Rule = {
  code: 'expression-syntax',
  severity: 'error',
  what: "An expression that Symfony's expression language cannot parse.",
  why: 'JMS throws when it loads the class. The language has no `$` and no `->`, compares with `==`, and joins strings with `~`.',
  example: {
    language: 'php',
    wrong: `#[Exclude(if: "context.getFormat() = 'csv'")]`,
    right: `#[Exclude(if: "context.getFormat() == 'csv'")]`,
  },
  check: (file) => expressionSites(file).flatMap((site) => [...syntaxFindings(site)]),
};

export function* syntaxFindings(site: ParsedString): Iterable<Finding> {
  const fault = site.parsed.faults.find(({ kind }) => kind === 'syntax');
  if (!fault) return;
  const { text } = site.string;
  const habit = habitAt(text, fault.span.start) ?? habitAt(text, fault.span.start - 1);
  const span = habit?.span ?? (fault.span.start < fault.span.end ? fault.span : undefined);
  const advice = habit
    ? habit.replacement
      ? ` Write "${habit.replacement}".`
      : ' Variables have no "$".'
    : '';
  yield {
    location: placeOf(site, span),
    message: `${fault.reason} in this expression, so JMS throws when it loads the class.${advice}`,
    fixes: () =>
      replaceInString(site, span, habit?.replacement, habit?.replacement === '' ? { title: 'Remove $' } : {}),
  };
}

function habitAt(text: string, start: number): { span: Span; replacement: string } | undefined {
  for (const [pattern, replacement] of start < 0 ? [] : PHP_HABITS) {
    const length = pattern.exec(text.slice(start))?.[0].length;
    if (length) return { span: { start, end: start + length }, replacement };
  }
  return undefined;
}
