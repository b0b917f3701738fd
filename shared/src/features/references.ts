import { shortName } from '../php/names';
import type { Project } from '../project/project';
import type { Location } from '../text/span';
import { declarationsOf, distinctLocations } from './declarations';
import type { Plugins } from './plugin';
import { locateIn, mentionsIn } from './sites/mentions';
import type { Site } from './sites/site';
import { sitesIn } from './sites/sites';
import { isMember, memberOf, type MappingSymbol, type Mention } from './sites/symbol';
import { symbolAt } from './symbol-at';

export interface Use {
  readonly site: Site;
  readonly mention: Mention;
}

export type SymbolTest = (symbol: MappingSymbol) => boolean;

function sameIgnoringCase(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Tells what names `wanted`. An inherited member is recognised even if its declaration already has `newName`. */
export function naming(project: Project, wanted: MappingSymbol, newName = wanted.name): SymbolTest {
  return (symbol) => {
    if (wanted.kind === 'group') return symbol.kind === 'group' && symbol.name === wanted.name;
    if (!isMember(wanted))
      return (
        (symbol.kind === 'class' || symbol.kind === 'type') && sameIgnoringCase(symbol.name, wanted.name)
      );
    if (!isMember(symbol) || symbol.kind !== wanted.kind) return false;
    if (
      !(symbol.kind === 'method' ? sameIgnoringCase(symbol.name, wanted.name) : symbol.name === wanted.name)
    )
      return false;
    const member = memberOf(project, symbol) ?? memberOf(project, { ...symbol, name: newName });
    return [symbol.className, member?.owner.name, member?.source.name].some(
      (name) => name && sameIgnoringCase(name, wanted.className),
    );
  };
}

/** Only files that may name the symbol are read as mappings. A group often hides behind a constant. */
function filesThatMayName(project: Project, symbol: MappingSymbol): string[] {
  const word = shortName(symbol.name);
  const mayName = (text: string): boolean =>
    text.includes(word) || (symbol.kind === 'group' && /group/i.test(text));
  return project.ownFiles().filter((path) => mayName(project.files.text(path) ?? ''));
}

export function usesIn(
  project: Project,
  sites: readonly Site[],
  isWanted: SymbolTest,
  plugins: Plugins,
): Use[] {
  return sites.flatMap((site) =>
    mentionsIn(project, site, plugins)
      .filter((mention) => isWanted(mention.symbol))
      .map((mention) => ({ site, mention })),
  );
}

export function usesOf(
  project: Project,
  symbol: MappingSymbol,
  isWanted: SymbolTest,
  plugins: Plugins,
): Use[] {
  const word = shortName(symbol.name).toLowerCase();
  const sites = filesThatMayName(project, symbol).flatMap((path) => sitesIn(project, path, plugins));
  return usesIn(
    project,
    sites.filter((site) => site.string.text.toLowerCase().includes(word)),
    isWanted,
    plugins,
  );
}

/** The uses in mappings of the symbol at `offset`. */
export function references(
  project: Project,
  path: string,
  offset: number,
  withDeclaration: boolean,
  plugins: Plugins,
): Location[] {
  const symbol = symbolAt(project, path, offset, plugins);
  if (!symbol) return [];
  const uses = usesOf(project, symbol, naming(project, symbol), plugins).map(({ site, mention }) =>
    locateIn(site, mention),
  );
  // Where no mapping names it, the answer is the PHP extension's alone.
  const declarations = withDeclaration && uses.length > 0 ? declarationsOf(project, symbol) : [];
  return distinctLocations([...declarations, ...uses]);
}
