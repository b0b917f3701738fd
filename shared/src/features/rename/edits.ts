import type { Project } from '../../project/project';
import type { FileChange, TextEdit } from '../../text/edit';
import { escaperLike, yamlScalar } from '../../text/escape';
import { sliceMapped } from '../../text/mapped-string';
import type { Plugins } from '../plugin';
import { usesIn, type SymbolTest, type Use } from '../references';
import { isWrittenOut, locateIn } from '../sites/mentions';
import { sitesBehindConstants } from './constants';

/** Constants that refer to each other in a ring end here. */
const MAX_CONSTANT_DEPTH = 8;

/** Where a use is spelled: in its own string, or in the constant that it comes from. Nowhere for `Foo::class`. */
export function spelledUses(
  project: Project,
  use: Use,
  isWanted: SymbolTest,
  plugins: Plugins,
  depth = 0,
): Use[] {
  const { site, mention } = use;
  if (isWrittenOut(site, mention)) return [use];
  if (depth >= MAX_CONSTANT_DEPTH) return [];
  const behind = sitesBehindConstants(project, site, locateIn(site, mention));
  return usesIn(project, behind, isWanted, plugins).flatMap((each) =>
    spelledUses(project, each, isWanted, plugins, depth + 1),
  );
}

function editFor(project: Project, { site, mention }: Use, newName: string): TextEdit {
  const { start, end } = locateIn(site, mention);
  const quoting = sliceMapped(site.string, mention).segments[0]?.quoting ?? 'computed';
  const isWhole = mention.end - mention.start === site.string.text.length;
  if (quoting === 'yaml-plain' && isWhole) return { start, end, newText: yamlScalar(newName, true) };
  return {
    start,
    end,
    newText: escaperLike(
      project.files.text(site.path)?.slice(start, end) ?? '',
      quoting,
    )(mention.escape?.(newName) ?? newName),
  };
}

/** One change for each file. A place that is reached twice, as through a YAML alias, is edited once. */
export function replaceUses(
  project: Project,
  uses: readonly (Use & { readonly newName: string })[],
): FileChange[] {
  const byPath = new Map<string, Map<number, TextEdit>>();
  for (const use of uses) {
    const edit = editFor(project, use, use.newName);
    const edits = byPath.get(use.site.path) ?? new Map<number, TextEdit>();
    byPath.set(use.site.path, edits.set(edit.start, edit));
  }
  return [...byPath].map(([path, edits]) => ({ kind: 'edit', path, edits: [...edits.values()] }));
}
