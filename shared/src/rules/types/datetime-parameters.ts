import { isTimeZone } from '../../runtime/date/zones';
import { registrations } from '../../setup';
import { didYouMean, nearest } from '../../text/suggest';
import type { ParameterNode } from '../../type-expression/tree';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Finding, type Rule, whenAny } from '../rule';
import { builtInUses, type TypeSite, whenDeserializing } from '../subjects/type-sites';
import { addQuotes, parameterAt, surplusParameters } from './parameters';

/** Formats that PHP takes, and that write something else than their author meant. */
const SLIPS: readonly (readonly [pattern: RegExp, message: string])[] = [
  [
    /(?<!\\)(?:YYYY|yyyy)/,
    'PHP writes a whole field for each letter, so "YYYY" gives the year four times. A date is "Y-m-d", and a time "H:i:s".',
  ],
  [/(?<!\\)[HhGg]:m(?![a-z])/, 'To PHP "m" is the month. Minutes are "i", as in "H:i:s".'],
  [
    /(?<!\\)dT[HhG]/,
    'To PHP "T" is the time zone, so this writes "2024-03-09UTC14:05". The letter itself is "\\T".',
  ],
];

export const datetimeParameters: Rule = {
  code: 'datetime-parameters',
  severity: 'error',
  what: 'Wrong parameters of `DateTime`, `DateTimeImmutable` or `DateTimeInterface`.',
  why: 'They take a quoted format, a quoted time zone, and the format or list of formats for reading. JMS throws on a format that is not a string, and on an unknown zone when it deserializes.',
  example: {
    language: 'php',
    wrong: `#[Type("DateTime<'Y-m-d', 'Europe/Bergen'>")]`,
    right: `#[Type("DateTime<'Y-m-d', 'Europe/Oslo'>")]`,
  },
  check: whenAny(
    (file) => builtInUses(file, 'date'),
    function* (uses, file) {
      for (const use of uses) {
        const { site, node } = use;
        const [format, zone, inputFormats] = [0, 1, 2].map((index) => parameterAt(use, index));
        if (format) yield* checkFormat(site, format, inputFormats !== undefined);
        if (zone) yield* checkZone(site, zone);
        if (inputFormats) yield* checkInputFormats(site, inputFormats);
        const message = `"${node.name}" takes three parameters, and JMS ignores the others. Put several input formats in [ and ].`;
        // A package's own date handler may read further parameters.
        const severity =
          node.params.length > 3 && registrations(file.project).unknowns.length > 0 ? 'info' : 'warning';
        for (const finding of surplusParameters(use, 3, message)) yield { ...finding, severity };
      }
    },
  ),
};

function* checkFormat(site: TypeSite, format: ParameterNode, hasInputFormats: boolean): Iterable<Finding> {
  const location = placeOf(site, format);
  if (format.kind === 'list') {
    yield {
      location,
      message:
        'The first parameter is one format, so JMS throws on a list. Input formats go third, after the time zone.',
    };
  } else if (format.kind !== 'string') {
    yield {
      location,
      message: 'A date format must be in quotes, or JMS throws.',
      fixes: () => addQuotes(site, format),
    };
  } else if (format.value === '' && !hasInputFormats) {
    const message = 'With an empty format JMS writes every date as "". Write null for the default format.';
    yield { location, message, severity: 'warning', fixes: () => replaceInString(site, format, 'null') };
  } else {
    const [, message] = SLIPS.find(([pattern]) => pattern.test(format.value)) ?? [];
    if (message) yield { location, message, severity: 'warning' };
  }
}

function* checkZone(site: TypeSite, zone: ParameterNode): Iterable<Finding> {
  const severity = whenDeserializing(site);
  const effect = site.deserializes ? 'deserializing throws' : 'JMS ignores it';
  if (zone.kind !== 'string') {
    // PHP takes 0 and an empty list for no zone.
    if ((zone.kind === 'literal' && !zone.value) || (zone.kind === 'list' && zone.params.length === 0))
      return;
    const message = `The second parameter is a time zone in quotes, so ${effect}. Input formats go third.`;
    yield { location: placeOf(site, zone), message, severity, fixes: () => addQuotes(site, zone) };
  } else if (zone.value !== '' && zone.value !== '0' && !isTimeZone(zone.value)) {
    const suggestion = nearest(zone.value, ['UTC', ...Intl.supportedValuesOf('timeZone')]);
    yield {
      location: placeOf(site, zone.content),
      message: `"${zone.value}" is not a time zone, so ${effect}.${didYouMean(suggestion)}`,
      severity,
      fixes: () => replaceInString(site, zone.content, suggestion),
    };
  }
}

function* checkInputFormats(site: TypeSite, formats: ParameterNode): Iterable<Finding> {
  const effect = site.deserializes ? 'deserializing throws' : 'JMS ignores it';
  const severity = whenDeserializing(site);
  if (formats.kind === 'list' && formats.params.length === 0) {
    yield { location: placeOf(site, formats), message: `No input format is listed, so ${effect}.`, severity };
  }
  for (const format of formats.kind === 'list' ? formats.params : [formats]) {
    if (format.kind === 'string') continue;
    const message = `This input format is not in quotes, so ${effect}.`;
    yield { location: placeOf(site, format), message, severity, fixes: () => addQuotes(site, format) };
  }
}
