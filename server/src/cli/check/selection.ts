import {
  checkedFiles,
  childPath,
  isWithin,
  manifestFaults,
  manifestPathIn,
  usesJms,
  type Project,
  type Workspace,
} from '../../../../shared/src/index';
import { nodeFileSystem } from '../../node-file-system';
import { gitIgnoreFrom } from '../../git/ignore';
import { repositoryAround } from '../../git/repository';
import type { Target } from './targets';

export interface SelectedFile {
  readonly project: Project;
  readonly path: string;
}

export interface Selection {
  readonly files: readonly SelectedFile[];
  /** The folders that belong to it, but cannot be listed. */
  readonly unreadableFolders: readonly SelectedFile[];
  /** How many files were left out because git ignores them. */
  readonly ignored: number;
}

/** Naming a folder that git ignores, or all of whose content it ignores, asks for its files. */
function ignoreWithin(
  folder: string,
  projects: readonly Project[],
  files: readonly SelectedFile[],
): ReturnType<typeof gitIgnoreFrom> | undefined {
  const top = repositoryAround(folder) ?? projects.find(({ root }) => isWithin(root, folder))?.root ?? folder;
  const ignore = gitIgnoreFrom(gitIgnoreFrom(top).ignores(folder, true) ? folder : top);
  const hidesAll =
    ignore.ignores(childPath(folder, 'any name')) && files.every(({ path }) => ignore.ignores(path));
  return hidesAll ? undefined : ignore;
}

/** That may start git, which takes far less time while this process is still small. */
export function readIgnoreFilesOf(targets: readonly Target[]): void {
  for (const { path, isFolder } of targets) {
    const top = isFolder ? repositoryAround(path) : undefined;
    if (top !== undefined) gitIgnoreFrom(top).ignores(childPath(path, 'any name'));
  }
}

/** Where two projects hold a file, the outer one knows more about it. */
function byPath(
  projects: readonly Project[],
  pathsOf: (project: Project) => readonly string[],
): Map<string, SelectedFile> {
  return new Map(
    projects
      .toReversed()
      .flatMap((project) => pathsOf(project).map((path) => [path, { project, path }] as const)),
  );
}

/** The files that the targets stand for, each once. */
export function select(workspace: Workspace, targets: readonly Target[]): Selection {
  const named = targets.map((target) => ({ ...target, real: nodeFileSystem.realPath(target.path) }));
  const projects = workspace
    .projects()
    .filter(({ root }) =>
      named.some(({ path, real }) => isWithin(root, path) || isWithin(root, real) || isWithin(path, root)),
    )
    .sort((a, b) => a.root.length - b.root.length);
  const candidates = byPath(projects, checkedFiles);
  const unreadable = byPath(projects.filter(usesJms), (project) => project.unreadableFolders());
  const [files, folders, ignored] = [
    new Set<SelectedFile>(),
    new Set<SelectedFile>(),
    new Set<SelectedFile>(),
  ];
  for (const { path, real, isFolder } of named) {
    if (!isFolder) {
      const file = candidates.get(path) ?? candidates.get(real);
      if (file) files.add(file);
      continue;
    }
    // A project lists its files where they are, and not behind its own links.
    const below = (among: Map<string, SelectedFile>, folder: string): SelectedFile[] =>
      [...among.values()].filter((file) => isWithin(folder, file.path));
    const folder = below(candidates, path).length > 0 ? path : real;
    const inside = below(candidates, folder);
    const ignore = ignoreWithin(folder, projects, inside);
    for (const file of inside) (ignore?.ignores(file.path) ? ignored : files).add(file);
    for (const each of below(unreadable, folder)) if (!ignore?.ignores(each.path, true)) folders.add(each);
  }
  // Its faults can hide those of any file of the project.
  for (const project of projects) {
    const manifest = candidates.get(manifestPathIn(project.root));
    const holdsTarget = named.some(
      ({ path, real }) => isWithin(project.root, path) || isWithin(project.root, real),
    );
    if (manifest && holdsTarget && manifestFaults(project.files, project.root).length > 0)
      files.add(manifest);
  }
  return { files: [...files], unreadableFolders: [...folders], ignored: ignored.size };
}
