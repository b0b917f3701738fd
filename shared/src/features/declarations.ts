import type { ClassInfo } from '../php/class-info';
import { classNamed } from '../project/classes/class-named';
import type { Project } from '../project/project';
import type { HandlerRegistration } from '../setup/settings';
import { locate, type Location } from '../text/span';
import { lookUpType } from '../types/lookup';
import { isMember, memberOf, type MappingSymbol, type MemberSymbol } from './sites/symbol';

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
