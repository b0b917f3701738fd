import { comparisonOf, type Comparison, type Project, type Workspace } from '../../../shared/src/index';
import { OpenRevision } from '../git/open-revision';
import { rangeNamed, workingTreeOf, type Revision } from '../git/revisions';
import { GitFailure } from '../git/run-git';
import { projectAt } from './project-at';

/** A branch may move unannounced, but starting git for every keystroke would be felt. */
const RECHECK_MS = 10_000;

export interface Base {
  readonly revision: Revision;
  readonly open: OpenRevision;
  readonly comparison: Comparison;
  /** The packages that were installed when it was read. */
  readonly packages: string;
}

interface Entry {
  readonly name: string;
  readonly checkedAt: number;
  readonly result: Base | GitFailure;
}

function packagesOf({ composer }: Project): string {
  return JSON.stringify([composer.vendorDirectory, ...composer.installed]);
}

function openBase(twin: Workspace, project: Project, name: string, known: Base | undefined): Base {
  const { root } = project;
  const { base: revision } = rangeNamed(workingTreeOf(root), name);
  const packages = packagesOf(project);
  if (known?.revision.commit === revision.commit && known.packages === packages)
    return { ...known, revision };
  const open = new OpenRevision(revision, root, { isComparedWithDisk: true, twin });
  return { revision, open, comparison: comparisonOf(projectAt(open.workspace, root), project), packages };
}

/** The one revision that each project of an editor is compared with. It stays open until its name means another. */
export class Bases {
  private readonly entries = new WeakMap<Project, Entry>();

  constructor(private readonly workspace: Workspace) {}

  /** `recheck` asks git at once what the name stands for. */
  of(project: Project, name: string, recheck = false): Base {
    let entry = this.entries.get(project);
    if (recheck || entry?.name !== name || Date.now() - entry.checkedAt > RECHECK_MS)
      this.entries.set(project, (entry = this.resolve(project, name, entry?.result)));
    if (entry.result instanceof GitFailure) throw entry.result;
    return entry.result;
  }

  private resolve(project: Project, name: string, last: Entry['result'] | undefined): Entry {
    try {
      const known = last instanceof GitFailure || last?.open.isIncomplete ? undefined : last;
      return { name, result: openBase(this.workspace, project, name, known), checkedAt: Date.now() };
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      return { name, result: error, checkedAt: Date.now() };
    }
  }
}
