import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import type { HandlerRegistration } from '../setup/settings';
import { locate, type Location, type Span } from '../text/span';
import { lookUpType } from '../types/lookup';
import type { Plugins } from './plugin';
import { locateIn, mentionAt } from './sites/mentions';
import { siteAt } from './sites/sites';
import { classNamed, isMember, memberOf, type MappingSymbol, type MemberSymbol } from './sites/symbol';

export interface Definition {
  /** The word that leads there, where it is known. */
  readonly origin?: Span;
  readonly targets: readonly Location[];
}

export function classLocation(info: ClassInfo | undefined): Location[] {
  return info && !info.builtIn ? [locate(info.summary.file.path, info.summary.nameSpan)] : [];
}

function memberLocation(project: Project, symbol: MemberSymbol): Location[] {
  const member = memberOf(project, symbol);
  return member && !member.owner.builtIn ? [locate(member.source.file.path, member.summary.nameSpan)] : [];
}

function handlerLocation(
  project: Project,
  { className = '', method = '', location }: HandlerRegistration,
): Location {
  return memberLocation(project, { kind: 'method', className, name: method })[0] ?? location;
}

export function distinctLocations(locations: readonly Location[]): Location[] {
  return [...new Map(locations.map((each) => [`${each.start} ${each.path}`, each])).values()];
}

export function declarationsOf(project: Project, symbol: MappingSymbol): Location[] {
  if (isMember(symbol)) return memberLocation(project, symbol);
  if (symbol.kind === 'group') return [];
  const lookup = symbol.kind === 'type' ? lookUpType(project, symbol.name) : undefined;
  const handlers =
    lookup?.kind === 'handler' ? lookup.handlers.map((handler) => handlerLocation(project, handler)) : [];
  return distinctLocations([...classLocation(classNamed(project, symbol.name)), ...handlers]);
}

export function definition(project: Project, path: string, offset: number, plugins: Plugins): Definition {
  const cursor = siteAt(project, path, offset, plugins);
  const mention = cursor && mentionAt(project, cursor, plugins);
  if (mention)
    return { origin: locateIn(cursor.site, mention), targets: declarationsOf(project, mention.symbol) };
  return { targets: plugins.features.flatMap((plugin) => plugin.definition?.(project, path, offset) ?? []) };
}
