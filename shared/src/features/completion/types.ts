import type { Project } from '../../project/project';
import { parseTypeExpression } from '../../type-expression/parser';
import { builtInType, signatureFor } from '../../types/catalogue';
import { availableBuiltInTypes, handlerTypes } from '../../types/lookup';
import { NAME_CHARACTER, wordAround } from '../places/place';
import { supportedTypes, typeSupport, type Plugins } from '../plugin';
import type { SiteCursor } from '../sites/sites';
import { parameterCursorAt } from '../sites/type-cursor';
import { declaredTypes, nearbyClasses, suggestNames } from './classes';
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

function suggestTypeNames(project: Project, { site, index }: SiteCursor, plugins: Plugins): Suggestions {
  const { text } = site.string;
  const span = wordAround(text, index, NAME_CHARACTER);
  const { classes } = project;
  // Before anything is typed, thousands of library names would only bury the project's own.
  const hasStarted = index > span.start;
  const lists = [nearbyClasses(project, site), classes.ownNames(), hasStarted ? classes.libraryNames() : []];
  const matches = suggestNames({ text, index }, span, lists);
  const { usual, rare } = namedTypes(project, plugins);
  const isNamed = new Set([...usual, ...rare].map((item) => item.label));
  const items = [...usual, ...matches.items.filter((item) => !isNamed.has(item.label)), ...rare];
  const declared = text.slice(0, span.start).includes('<') ? [] : declaredTypes(project, site);
  return {
    span,
    items: distinct([...items.filter((item) => declared.includes(item.label)), ...items]),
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
