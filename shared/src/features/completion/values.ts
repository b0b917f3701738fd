import { groupsInUse, type Counts, versionsInUse } from '../../metadata/values-in-use';
import type { ClassInfo } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { nameSpelledBy } from '../../setup/file-names';
import type { Span } from '../../text/span';
import { classesNamedBy } from '../mapped-classes';
import type { Plugins } from '../plugin';
import type { Site } from '../sites/site';
import type { SiteCursor } from '../sites/sites';
import { classesMentioning, suggestNames } from './classes';
import { suggestConstants, suggestQuotedConstants } from './constants';
import { suggestInExpression } from './expressions';
import { likelyClasses } from './likely-classes';
import { fittingMethods, orderableProperties, unmappedProperties } from './members';
import type { NameLists } from './ranking';
import { distinct, valuesOf, type Suggestion, type Suggestions } from './suggestion';
import { suggestInType } from './types';

/** The item around `index` without the space around it. XML writes a list as one text with commas. */
function itemAround({ site, index }: SiteCursor): Span {
  const { text } = site.string;
  const isList = site.role === 'group' || site.role === 'ordered-property';
  const from = isList ? text.slice(0, index).lastIndexOf(',') + 1 : 0;
  const item = (isList ? text.slice(from).split(',')[0] : text) ?? '';
  const start = from + item.length - item.trimStart().length;
  return { start: Math.min(start, index), end: Math.max(from + item.trimEnd().length, index) };
}

/** The commonest first. What is being typed does not count as a use. */
function usedValues(counts: Counts, typed: string): Suggestion[] {
  return [...counts]
    .map(([label, count]) => ({ label, count: label === typed ? count - 1 : count }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ label, count }) => ({ label, kind: 'value', detail: count === 1 ? '1 use' : `${count} uses` }));
}

function concreteSubclasses(project: Project, base: ClassInfo): string[] {
  const words = base.summary.kind === 'interface' ? ['implements', 'extends'] : ['extends'];
  return [...words.flatMap((word) => classesMentioning(project, word)), base]
    .filter(
      (each) => each.summary.kind === 'class' && !each.summary.abstract && each.isA(base.name) === 'yes',
    )
    .map((each) => each.name);
}

function classLists(project: Project, site: Site): NameLists {
  const own = project.classes.ownNames();
  const owner = classNamed(project, site.className);
  if (site.role === 'subclass' && owner) return [concreteSubclasses(project, owner)];
  if (site.role !== 'mapped-class') return likelyClasses(project, site, false);
  const ending = `\\${nameSpelledBy(site.path)}`;
  const named = classesNamedBy(project, site.path).map((each) => each.name);
  return [
    named,
    own.filter((name) => name.endsWith(ending)),
    own,
    site.string.text ? project.classes.libraryNames() : [],
  ];
}

function wholeValues(project: Project, site: Site, typed: string): Suggestion[] {
  const owner = classNamed(project, site.className);
  switch (site.role) {
    case 'boolean':
      return valuesOf(['true', 'false']);
    case 'choice':
      return valuesOf(site.choices ?? []);
    case 'version':
      return usedValues(versionsInUse(project), typed);
    case 'group':
      return distinct([...usedValues(groupsInUse(project), typed), ...valuesOf(['Default'])]);
    case 'mapped-property':
      return owner ? unmappedProperties(project, site, owner) : [];
    case 'ordered-property':
      return owner ? orderableProperties(project, owner) : [];
    default:
      return owner ? fittingMethods(project, site, owner) : [];
  }
}

export function suggestAt(project: Project, cursor: SiteCursor, plugins: Plugins): Suggestions | undefined {
  const { site, index } = cursor;
  const { text } = site.string;
  if (site.role === 'type') return suggestInType(project, cursor, plugins);
  if (site.role === 'expression')
    return suggestQuotedConstants(project, text, index) ?? suggestInExpression(project, cursor);
  if (site.role === 'constant') return suggestConstants(project, text, index);
  const span = itemAround(cursor);
  if (site.role === 'class' || site.role === 'subclass' || site.role === 'mapped-class') {
    return suggestNames({ text, index }, span, classLists(project, site));
  }
  return { span, items: wholeValues(project, site, text.slice(span.start, span.end)) };
}
