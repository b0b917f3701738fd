import {
  changesBetween,
  comparisonOf,
  createWorkspace,
  lineNumberAt,
  packageNote,
  usesJms,
  type Change,
  type Comparison,
  type Workspace,
} from '../../../../shared/src/index';
import { reasonsIn } from '../../changes/accepted';
import { projectAt } from '../../changes/project-at';
import { OpenRevision } from '../../git/open-revision';
import { rangeNamed, workingTreeOf } from '../../git/revisions';
import { nodeFileSystem } from '../../node-file-system';
import { CannotRun } from '../command';
import type { DiffOptions } from './options';

export interface ChangeEntry extends Change {
  /** The root of its project. */
  readonly root: string;
  readonly line: number;
  /** Why it is intended. */
  readonly reason?: string;
}

export interface ChangeReport {
  readonly folder: string;
  /** Such as `since HEAD`, or `from v1 to v2`. */
  readonly range: string;
  readonly changes: readonly ChangeEntry[];
  readonly accepted: readonly ChangeEntry[];
  readonly notes: readonly string[];
}

function comparisonsOf(before: Workspace, after: Workspace): Comparison[] {
  const roots = new Set([after, before].flatMap((side) => side.projects().map(({ root }) => root)));
  return [...roots]
    .map((root) => comparisonOf(projectAt(before, root), projectAt(after, root)))
    .filter((comparison) => usesJms(comparison.after) || usesJms(comparison.before));
}

function entriesOf(comparison: Comparison): ChangeEntry[] {
  const reasonOf = reasonsIn(comparison);
  return changesBetween(comparison).map((change) => {
    const { files } = change.isInBase ? comparison.before : comparison.after;
    const line = lineNumberAt(files.text(change.location.path) ?? '', change.location.start);
    return { ...change, root: comparison.after.root, line, reason: reasonOf(change) };
  });
}

export function changeReport({ folder, reason, ...names }: DiffOptions): ChangeReport {
  const { base, head } = rangeNamed(workingTreeOf(folder), names.base, names.head);
  if (head && reason !== undefined)
    throw new CannotRun(
      '--accept writes to the files on disk, so it takes one revision, such as "main" or "main...".',
    );
  const old = new OpenRevision(base, folder, { isComparedWithDisk: !head });
  const now = head && new OpenRevision(head, folder, { isComparedWithDisk: false });
  const workspace = now?.workspace ?? createWorkspace(nodeFileSystem);
  workspace.setFolders([folder]);

  const comparisons = comparisonsOf(old.workspace, workspace);
  const entries = comparisons.flatMap(entriesOf);
  const revisions = now ? [old, now] : [old];
  for (const revision of revisions) revision.ensureComplete();
  const notes = [
    ...(comparisons.length === 0 ? ['Nothing in this folder uses JMS Serializer, on either side.'] : []),
    ...comparisons.flatMap((comparison) => packageNote(comparison) ?? []),
    ...revisions.flatMap((revision) => revision.notes()),
  ];
  return {
    folder,
    range: head ? `from ${base.name} to ${head.name}` : `since ${base.name}`,
    changes: entries.filter((entry) => entry.reason === undefined),
    accepted: entries.filter((entry) => entry.reason !== undefined),
    notes: [...new Set(notes)],
  };
}
