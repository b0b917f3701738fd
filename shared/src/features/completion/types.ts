import type { Project } from '../../project/project';
import type { Span } from '../../text/span';
import { parseTypeExpression } from '../../type-expression/parser';
import { builtInType, signatureFor } from '../../types/catalogue';
import { availableBuiltInTypes, handlerTypes } from '../../types/lookup';
import { NAME_CHARACTER, wordAround } from '../places/place';
import { supportedTypes, typeSupport, type Plugins } from '../plugin';
import type { Site } from '../sites/site';
import type { SiteCursor } from '../sites/sites';
import { parameterCursorAt, typesIn } from '../sites/type-cursor';
import { declaredTypes, documentedType, suggestNames } from './classes';
import { likelyClasses } from './likely-classes';
import { suggestParameter } from './parameters';
import { distinct, type Suggestion, type Suggestions } from './suggestion';

/** Every type that is not a class, the usual ones first. */
function namedTypes(project: Project, plugins: Plugins): { usual: Suggestion[]; rare: Suggestion[] } {
  const builtIns = (isRare: boolean): Suggestion[] =>
    availableBuiltInTypes(project)
      .filter(({ rare, family }) => (rare || family === 'uid') === isRare)
      .map(({ name, help }) => ({ label: name, kind: 'type', detail: 'built-in type', documentation: help }));
  const supported = supportedTypes(project, plugins).map(({ name, help }): Suggestion => ({
    label: name,
    kind: 'type',
    documentation: help,
  }));
  const handled = [...handlerTypes(project)].map(([name, [handler]]): Suggestion => ({
    label: name,
    kind: 'type',
    detail: handler?.className ? `handled by ${handler.className}` : 'handler type',
  }));
  return { usual: [...builtIns(false), ...supported, ...handled], rare: builtIns(true) };
}

/** The `>` that a type lacks after the word at its end. */
function missingBrackets(text: string, word: Span): string {
  const open = typesIn(parseTypeExpression(text).root).filter(({ brackets }) => brackets && !brackets.closed);
  return text.slice(word.end).trim() === '' ? '>'.repeat(open.length) : '';
}

/** After a built-in type the cursor stays inside, since it may be a key or take parameters. */
function closed(item: Suggestion, closing: string): Suggestion {
  if (!closing) return item;
  return item.kind === 'class' ? { ...item, text: item.label + closing } : { ...item, closing };
}

/** What the code says of the property: its documented type as a whole, or inside `<…>` the class of its items. */
function likeliest(
  project: Project,
  site: Site,
  span: Span,
): { whole: Suggestion[]; names: readonly string[] } {
  const { text } = site.string;
  const documented = documentedType(project, site);
  if (text.slice(0, span.start).includes('<'))
    return { whole: [], names: /([\w\\]+)>+$/.exec(documented ?? '')?.slice(1) ?? [] };
  const isAlone = text.slice(span.end).trim() === '';
  const whole: Suggestion[] =
    documented?.includes('<') && isAlone
      ? [{ label: documented, kind: 'type', detail: 'from the docblock' }]
      : [];
  const declared = declaredTypes(project, site);
  return { whole, names: declared.length === 0 && documented ? [documented] : declared };
}

function suggestTypeNames(project: Project, { site, index }: SiteCursor, plugins: Plugins): Suggestions {
  const { text } = site.string;
  const span = wordAround(text, index, NAME_CHARACTER);
  // Before anything is typed, thousands of library names would only bury the project's own.
  const hasStarted = index > span.start;
  const matches = suggestNames({ text, index }, span, likelyClasses(project, site, hasStarted));
  const { usual, rare } = namedTypes(project, plugins);
  const isNamed = new Set([...usual, ...rare].map((item) => item.label));
  const items = [...usual, ...matches.items.filter((item) => !isNamed.has(item.label)), ...rare];
  const { whole, names } = likeliest(project, site, span);
  const closing = missingBrackets(text, span);
  return {
    span,
    items: distinct([...whole, ...items.filter((item) => names.includes(item.label)), ...items]).map((item) =>
      closed(item, closing),
    ),
    isIncomplete: matches.isIncomplete || !hasStarted,
  };
}

export function suggestInType(project: Project, at: SiteCursor, plugins: Plugins): Suggestions | undefined {
  const { site, index } = at;
  const { text } = site.string;
  const cursor = parameterCursorAt(text, parseTypeExpression(text).root, index);
  const before = text.slice(0, wordAround(text, index, NAME_CHARACTER).start).trimEnd();
  if (!cursor) return before === '' ? suggestTypeNames(project, at, plugins) : undefined;
  if (!cursor.quoted && !/[<,[]$/.test(before)) return undefined;

  const support = typeSupport(project, cursor.type, plugins);
  if (support) return support.suggest(project, cursor, site);
  const builtIn = builtInType(cursor.type.name);
  const parameter = builtIn && signatureFor(builtIn, cursor.position + 1)[cursor.position];
  // A handler's parameters are its own business, but most are types.
  const takesType = builtIn ? parameter?.kind === 'type' || parameter?.kind === 'types' : true;
  if (takesType) return cursor.quoted ? undefined : suggestTypeNames(project, at, plugins);
  return parameter && suggestParameter(project, cursor, site, parameter);
}
