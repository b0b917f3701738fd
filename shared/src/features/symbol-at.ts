import type { ClassInfo } from '../php/class-info';
import type { Declared } from '../php/summary';
import { classNamed } from '../project/classes/class-named';
import type { Project } from '../project/project';
import { touches } from '../text/span';
import type { Plugins } from './plugin';
import { mentionAt } from './sites/mentions';
import { siteAt } from './sites/sites';
import { isMember, memberOf, type MappingSymbol, type MemberSymbol } from './sites/symbol';

function declaredAt({ name: className, summary }: ClassInfo, offset: number): MappingSymbol[] {
  const among = (kind: MemberSymbol['kind'], members: readonly Declared[]): MemberSymbol[] =>
    members
      // A property's `$` counts as part of its name.
      .filter(
        ({ nameSpan }) => touches(nameSpan, offset) || (kind === 'property' && offset === nameSpan.start - 1),
      )
      .map(({ name }) => ({ kind, className, name }));
  if (touches(summary.nameSpan, offset)) return [{ kind: 'class', name: className }];
  return [
    ...among('constant', summary.constants),
    ...among('property', summary.properties),
    ...among('method', summary.methods),
  ];
}

/** What a mapping names at `offset`, or what PHP declares there. A member is given by the class that declares it. */
export function symbolAt(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): MappingSymbol | undefined {
  const [declared] = project.classes.declaredIn(path).flatMap((info) => declaredAt(info, offset));
  const cursor = declared ? undefined : siteAt(project, path, offset, plugins);
  const symbol = declared ?? (cursor && mentionAt(project, cursor, plugins)?.symbol);
  if (symbol && isMember(symbol))
    return { ...symbol, className: memberOf(project, symbol)?.source.name ?? symbol.className };
  const isClass =
    symbol?.kind === 'type' &&
    (symbol.name.includes('\\') || classNamed(project, symbol.name)?.builtIn === false);
  return isClass ? { kind: 'class', name: symbol.name } : symbol;
}
