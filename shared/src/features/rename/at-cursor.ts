import { posix } from 'node:path';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import type { ChangesOrRefusal } from '../../text/edit';
import type { Span } from '../../text/span';
import type { Plugins } from '../plugin';
import { isWrittenOut, locateIn, mentionAt } from '../sites/mentions';
import { siteAt } from '../sites/sites';
import { memberOf } from '../sites/symbol';
import { groupAt, renameGroup } from './groups';
import { renameInMappings } from './symbols';

/** What an editor's Rename does at a place. */
export type RenameOffer =
  | {
      readonly kind: 'group' | 'property';
      readonly name: string;
      readonly span: Span;
      rename(newName: string): ChangesOrRefusal;
    }
  /** It cannot be done here, and this says what to do instead. */
  | { readonly kind: 'advice'; readonly message: string };

/** A mapping file's name for a property can follow PHP, but never lead: the entry would stop working. */
function propertyOffer(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): RenameOffer | undefined {
  const cursor = siteAt(project, path, offset, plugins);
  const mention = cursor && mentionAt(project, cursor, plugins);
  if (!cursor || mention?.symbol.kind !== 'property' || !isWrittenOut(cursor.site, mention)) return undefined;
  const { symbol } = mention;
  const declared = memberOf(project, symbol);
  if (declared) {
    const file = posix.basename(declared.source.file.path);
    return {
      kind: 'advice',
      message: `Rename $${symbol.name} in ${file} first, with your PHP extension. Then rename it here, and all mappings follow.`,
    };
  }
  return {
    kind: 'property',
    name: symbol.name,
    span: locateIn(cursor.site, mention),
    rename: (newName) =>
      memberOf(project, { ...symbol, name: newName })
        ? renameInMappings(project, { symbol, newName }, plugins)
        : { refusal: `${symbol.className} has no property $${newName}. Rename it in PHP first.` },
  };
}

/** In PHP only a group is renamed; all else is left to the PHP extension. */
export function renameAt(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): RenameOffer | undefined {
  const group = groupAt(project, path, offset, plugins);
  if (group)
    return {
      kind: 'group',
      ...group,
      rename: (newName) => renameGroup(project, group.name, newName, plugins),
    };
  return isPhpPath(path) ? undefined : propertyOffer(project, path, offset, plugins);
}
