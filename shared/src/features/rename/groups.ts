import { unlessHarmful } from '../../metadata/writers/trial/harm';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import type { ChangesOrRefusal } from '../../text/edit';
import type { Span } from '../../text/span';
import type { Plugins } from '../plugin';
import { naming, usesOf } from '../references';
import { isWrittenOut, locateIn, mentionAt } from '../sites/mentions';
import { siteAt } from '../sites/sites';
import type { MappingSymbol } from '../sites/symbol';
import { replaceUses, spelledUses } from './edits';

/** The group that is written out at `offset`. Anything else is left to the PHP extension's rename. */
export function groupAt(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): { name: string; span: Span } | undefined {
  const cursor = siteAt(project, path, offset, plugins);
  const mention = cursor && mentionAt(project, cursor, plugins);
  if (!cursor || mention?.symbol.kind !== 'group' || !isWrittenOut(cursor.site, mention)) return undefined;
  return { name: mention.symbol.name, span: locateIn(cursor.site, mention) };
}

function whyNot(name: string, newName: string): string | undefined {
  if (name === 'Default')
    return 'Default is also the group of every property that names none, so it cannot be renamed.';
  if (newName.includes(',')) return 'JMS refuses a group whose name contains a comma.';
  if (newName === '' || newName !== newName.trim() || /\p{Cc}|\*\//u.test(newName)) {
    return 'A group needs a name on one line, without space around it and without "*/".';
  }
  return undefined;
}

/** Renames a group everywhere, or not at all: half a rename would drop fields from the output. */
export function renameGroup(
  project: Project,
  name: string,
  newName: string,
  plugins: Plugins,
): ChangesOrRefusal {
  const refusal = whyNot(name, newName);
  if (refusal) return { refusal };
  const symbol: MappingSymbol = { kind: 'group', name };
  const isWanted = naming(project, symbol);
  const ownFiles = new Set(project.ownFiles());
  const uses = [];
  for (const use of usesOf(project, symbol, isWanted, plugins)) {
    const spelled = spelledUses(project, use, isWanted, plugins);
    if (spelled.length === 0 || !spelled.every(({ site }) => ownFiles.has(site.path))) {
      const file = relativePath(project.root, use.site.path);
      return {
        refusal: `In ${file} the group's name is computed or comes from a package. Write it out there first.`,
      };
    }
    uses.push(...spelled.map((each) => ({ ...each, newName })));
  }
  return unlessHarmful(project, replaceUses(project, uses));
}

/** Whether a mapping or a context names the group. Renaming another to it makes the two one. */
export function isGroupInUse(project: Project, name: string, plugins: Plugins): boolean {
  const symbol: MappingSymbol = { kind: 'group', name };
  return name === 'Default' || usesOf(project, symbol, naming(project, symbol), plugins).length > 0;
}
