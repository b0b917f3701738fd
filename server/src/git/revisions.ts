// A revision's name reaches git on standard input, so it cannot be taken for an option. Arguments are hashes only.
import { normalizePath } from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';
import { askGit } from './repository';
import { GitFailure, runGit } from './run-git';

export interface Revision {
  /** The top of the working tree, with links resolved. */
  readonly repository: string;
  /** As the user would call it. */
  readonly name: string;
  readonly commit: string;
}

/** Without `head`, the files on disk are meant. */
export interface RevisionRange {
  readonly base: Revision;
  readonly head?: Revision;
}

const DEEPEN = 'Run "git fetch --unshallow", or set "fetch-depth: 0" for actions/checkout.';

export function workingTreeOf(folder: string): string {
  const { isOk, output, reason } = runGit(folder, ['rev-parse', '--show-toplevel']);
  const top = output.toString().replace(/\n$/, '');
  if (isOk && top !== '') return nodeFileSystem.realPath(normalizePath(top));
  if (reason.includes('dubious ownership'))
    throw new GitFailure(
      `git ${reason}. If you trust it, run "git config --global --add safe.directory" with that path.`,
    );
  throw new GitFailure(
    /^not a git repository|work tree|^$/.test(reason)
      ? `"${folder}" is not in a git working tree. Use a checkout of the project, or run "git init" and commit it.`
      : `git cannot open the repository of "${folder}": ${reason}.`,
  );
}

function isShallow(repository: string): boolean {
  return askGit(repository, ['rev-parse', '--is-shallow-repository'])?.trim() === 'true';
}

function objectNamed(repository: string, name: string): string | undefined {
  if (/[\0\r\n]/.test(name)) return undefined;
  const { output } = runGit(repository, ['cat-file', '--batch-check=%(objectname)'], `${name}\n`);
  return /^([\da-f]{40,64})\n$/.exec(output.toString())?.[1];
}

function commitNamed(repository: string, name: string): string | undefined {
  // `:/text` would take the suffix for a part of its text.
  const object = name.startsWith(':') ? objectNamed(repository, name) : name;
  return object && objectNamed(repository, `${object}^{commit}`);
}

function adviceFor(repository: string, name: string): string {
  if (!commitNamed(repository, 'HEAD')) return 'This branch has no commit yet: commit the project first.';
  if (commitNamed(repository, `origin/${name}`)) return `Did you mean "origin/${name}"?`;
  if (!isShallow(repository)) return 'Check its spelling, or fetch it first with "git fetch".';
  return `This clone is shallow, and may lack the commit or its branch. ${DEEPEN}`;
}

export function revisionNamed(repository: string, name: string): Revision {
  const commit = commitNamed(repository, name);
  if (commit) return { repository, name, commit };
  throw new GitFailure(`"${name}" is not a commit of this repository. ${adviceFor(repository, name)}`);
}

function mergeBase(one: Revision, other: Revision): Revision {
  const { repository } = one;
  const commit = askGit(repository, ['merge-base', one.commit, other.commit])?.trim();
  if (commit) return { repository, name: `the merge base with ${one.name}`, commit };
  const advice = isShallow(repository)
    ? `This clone is shallow. ${DEEPEN}`
    : 'Name them as two arguments to compare them directly.';
  throw new GitFailure(`"${one.name}" and "${other.name}" have no common commit. ${advice}`);
}

/** `base` may be a range: `A..B` is A and B, and `A...B` starts from their merge base. */
export function rangeNamed(repository: string, base: string, head?: string): RevisionRange {
  const [, first = base, dots, second] = /^(.*?)(\.{2,3})(.*)$/s.exec(base) ?? [];
  if (dots && head !== undefined)
    throw new GitFailure(`"${base}" names both sides already. Leave "${head}" out.`);
  const from = revisionNamed(repository, dots ? first || 'HEAD' : first);
  const last = second || head;
  const to = last === undefined ? undefined : revisionNamed(repository, last);
  return { base: dots === '...' ? mergeBase(from, to ?? revisionNamed(repository, 'HEAD')) : from, head: to };
}

/** Local and remote branches, and tags; the latest first. */
export function branchNames(repository: string): string[] {
  const format = '--format=%(if)%(symref)%(then)%(else)%(refname:short)%(end)';
  const refs = ['refs/heads', 'refs/remotes', 'refs/tags'];
  const names = askGit(repository, ['for-each-ref', '--sort=-creatordate', format, ...refs]) ?? '';
  return names.split('\n').filter(Boolean);
}
