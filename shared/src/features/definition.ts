import type { Project } from '../project/project';
import type { Location, Span } from '../text/span';
import { declarationsOf } from './declarations';
import { mappedMembersIn } from './mapped-classes';
import type { Plugins } from './plugin';
import { references } from './references';
import { locateIn, mentionAt } from './sites/mentions';
import { siteAt } from './sites/sites';

export interface Definition {
  /** The word that leads there, where it is known. */
  readonly origin?: Span;
  readonly targets: readonly Location[];
}

export function definition(project: Project, path: string, offset: number, plugins: Plugins): Definition {
  const cursor = siteAt(project, path, offset, plugins);
  const mention = cursor && mentionAt(project, cursor, plugins);
  if (mention) {
    const maps = (file: string): boolean => mappedMembersIn(project, file).length > 0;
    // A group has no declaration. From code, it leads to the mappings that have it.
    const targets =
      mention.symbol.kind === 'group' && !maps(path)
        ? references(project, path, offset, false, plugins).filter((use) => maps(use.path))
        : declarationsOf(project, mention.symbol);
    return { origin: locateIn(cursor.site, mention), targets };
  }
  return { targets: plugins.features.flatMap((plugin) => plugin.definition?.(project, path, offset) ?? []) };
}
