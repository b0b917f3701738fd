import { posix } from 'node:path';
import { unlessHarmful } from '../../metadata/writers/trial/harm';
import { withoutLeadingBackslash } from '../../php/names';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { expectedMappingPaths, mappingFileFor } from '../../setup/mapping-files';
import type { ChangesOrRefusal, FileChange } from '../../text/edit';
import type { Plugins } from '../plugin';
import { naming, usesOf, type Use } from '../references';
import { sitesIn } from '../sites/sites';
import { memberOf, type MappingSymbol } from '../sites/symbol';
import { replaceUses, spelledUses } from './edits';

export interface Rename {
  readonly symbol: MappingSymbol;
  /** A class's full name, or a member's. */
  readonly newName: string;
}

const IDENTIFIER = /^[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*$/;

export function isClassName(name: string): boolean {
  return name.split('\\').every((part) => IDENTIFIER.test(part));
}

/** Where a class's mapping file belongs under the new name: in its own directory, if that serves the name. */
function fileMove(project: Project, { symbol, newName }: Rename): Extract<FileChange, { kind: 'rename' }>[] {
  const path = symbol.kind === 'class' ? mappingFileFor(project, symbol.name) : undefined;
  if (path === undefined) return [];
  const paths = expectedMappingPaths(project, newName, posix.extname(path).slice(1));
  const newPath = paths.find((each) => posix.dirname(each) === posix.dirname(path)) ?? paths[0];
  return newPath === undefined || newPath === path ? [] : [{ kind: 'rename', path, newPath }];
}

/** Two entries of one name would be a repeated key in YAML, and in XML the second would be ignored. */
function collision(
  project: Project,
  { site, newName }: Use & { readonly newName: string },
  plugins: Plugins,
): string | undefined {
  if (site.role !== 'mapped-property' && site.role !== 'mapped-class') return undefined;
  const isTaken = sitesIn(project, site.path, plugins).some(
    ({ role, className, string }) =>
      role === site.role &&
      string.text === newName &&
      (role === 'mapped-class' || className === site.className),
  );
  return isTaken
    ? `${relativePath(project.root, site.path)} has an entry for ${newName} already. Remove one of the two first.`
    : undefined;
}

/** Updates the strings and mapping file names that PHP tools miss, before or after they have done their part. */
export function renameSymbols(
  project: Project,
  renames: readonly Rename[],
  plugins: Plugins,
): ChangesOrRefusal {
  const ownFiles = new Set(project.ownFiles());
  const moves = renames
    .flatMap((rename) => fileMove(project, rename))
    .filter(({ path }) => ownFiles.has(path));
  const blocked = moves.find(
    ({ path, newPath }) => path.toLowerCase() !== newPath.toLowerCase() && project.files.kindOf(newPath),
  );
  if (blocked)
    return { refusal: `The mapping file ${relativePath(project.root, blocked.newPath)} already exists.` };

  const uses = renames.flatMap(({ symbol, newName }) => {
    const isWanted = naming(project, symbol, newName);
    return usesOf(project, symbol, isWanted, plugins)
      .flatMap((use) => spelledUses(project, use, isWanted, plugins))
      .filter(({ site }) => ownFiles.has(site.path))
      .map((use) => ({ ...use, newName }));
  });
  const refusal = uses.map((use) => collision(project, use, plugins)).find(Boolean);
  if (refusal) return { refusal };
  return unlessHarmful(project, [...replaceUses(project, uses), ...moves]);
}

export function renameInMappings(
  project: Project,
  { symbol, newName: written }: Rename,
  plugins: Plugins,
): ChangesOrRefusal {
  const newName = symbol.kind === 'class' ? withoutLeadingBackslash(written) : written;
  const isValid = symbol.kind === 'class' ? isClassName(newName) : IDENTIFIER.test(newName);
  if (!isValid) return { refusal: `"${written}" is not a valid name for a PHP ${symbol.kind}.` };
  if (newName === symbol.name) return { refusal: `${newName} is its name already.` };
  if (
    symbol.kind === 'property' &&
    memberOf(project, symbol) &&
    memberOf(project, { ...symbol, name: newName })
  ) {
    return {
      refusal: `${symbol.className} has both $${symbol.name} and $${newName}, so $${symbol.name} would lose its mapping.`,
    };
  }
  const result = renameSymbols(project, [{ symbol, newName }], plugins);
  return result.changes?.length === 0 ? { refusal: `No string in a mapping names ${symbol.name}.` } : result;
}
