import type { Project } from '../../project/project';
import type { Span } from '../../text/span';
import type { BuiltInParameter } from '../../types/catalogue';
import { NAME_CHARACTER, wordAround } from '../places/place';
import type { Site } from '../sites/site';
import type { ParameterCursor } from '../sites/type-cursor';
import { declaredTypes, enumNames, suggestNames } from './classes';
import { dateFormats, timeZones } from './dates';
import { valuesOf, type Suggestion, type Suggestions } from './suggestion';

/** Suggestions for a parameter that goes in quotes. The quotes that it lacks are added. */
export function suggestQuoted(
  { text, index, quoted }: ParameterCursor,
  suggest: (span: Span) => Suggestions,
): Suggestions {
  // Without its closing quote it runs to the end of the text, over the `>`.
  const content = quoted && (quoted.closed ? quoted.content : { start: quoted.content.start, end: index });
  const suggestions = suggest(content ?? wordAround(text, index, NAME_CHARACTER));
  const [opening, closing] = quoted ? ['', quoted.closed ? '' : quoted.quote] : ["'", "'"];
  const enclose = (item: Suggestion): Suggestion =>
    item.closing === undefined
      ? { ...item, text: opening + (item.text ?? item.label) + closing }
      : { ...item, text: opening + (item.text ?? item.label), closing: item.closing + closing };
  return { ...suggestions, items: suggestions.items.map(enclose) };
}

export function suggestKeywords(
  { text, index, quoted }: ParameterCursor,
  keywords: readonly string[],
): Suggestions | undefined {
  return quoted ? undefined : { span: wordAround(text, index, NAME_CHARACTER), items: valuesOf(keywords) };
}

/** The declared enum comes first. Its name may stand in quotes or without. */
export function suggestEnums(
  project: Project,
  cursor: ParameterCursor,
  site: Site,
  enums: readonly string[],
): Suggestions {
  const declared = declaredTypes(project, site).filter((name) => enums.includes(name));
  const suggest = (span: Span): Suggestions => suggestNames(cursor, span, [declared, enums], 'enum');
  return cursor.quoted
    ? suggestQuoted(cursor, suggest)
    : suggest(wordAround(cursor.text, cursor.index, NAME_CHARACTER));
}

/** For a parameter of a built-in type that is not a type itself. */
export function suggestParameter(
  project: Project,
  cursor: ParameterCursor,
  site: Site,
  parameter: BuiltInParameter,
): Suggestions | undefined {
  const inQuotes = (items: Suggestion[]): Suggestions => suggestQuoted(cursor, (span) => ({ span, items }));
  switch (parameter.kind) {
    case 'enum-class':
      return suggestEnums(project, cursor, site, enumNames(project));
    case 'date-format':
    case 'date-formats':
      return inQuotes(dateFormats(parameter.kind === 'date-formats'));
    case 'time-zone':
      return inQuotes(timeZones());
    case 'quoted-keyword':
      return inQuotes(valuesOf(parameter.choices ?? []));
    case 'keyword':
      return suggestKeywords(cursor, parameter.choices ?? []);
    default:
      return undefined;
  }
}
