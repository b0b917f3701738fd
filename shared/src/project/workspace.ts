import { Input } from '../incremental/cells';
import type { FileSystem } from './file-system';
import { FileStore } from './files/file-store';
import { rootFor } from './layout';
import { isPhpPath, isWithin, normalizePath } from './paths';
import type { Project, SourceFiles } from './project';
import { SourceProject } from './source-project';
import { stableList } from './stable-list';

export interface WorkspaceOptions {
  /** Globs for what a project leaves out. It may read single files, but not list the project's. */
  readonly exclude?: (project: Project) => readonly string[];
  /** Another revision of the same folders, with which it shares the files that are equal. */
  readonly twin?: Workspace;
}

/** The opened folders, the projects in them, and their files. All changes enter the core here. */
export class Workspace {
  private readonly store: FileStore;
  private readonly folders = new Input<readonly string[]>([]);
  private readonly byRoot = new Map<string, SourceProject>();
  private readonly discovered = stableList(() => this.discover());

  constructor(
    fs: FileSystem,
    private readonly options: WorkspaceOptions = {},
  ) {
    this.store = new FileStore(fs, options.twin?.store);
  }

  get files(): SourceFiles {
    return this.store;
  }

  setFolders(paths: readonly string[]): void {
    this.folders.value = paths.map(normalizePath);
  }

  /** An editor's buffer, which hides the file on disk until it is set to `undefined`. */
  setOverlay(path: string, text: string | undefined): void {
    this.store.setOverlay(normalizePath(path), text);
  }

  /** One batch of files or folders that were created, changed or deleted on disk. */
  filesChanged(paths: readonly string[]): void {
    this.store.refresh(paths.map(normalizePath));
  }

  projects(): readonly Project[] {
    return this.discovered(this);
  }

  /** The innermost project around a file or a folder. For a folder that only holds projects, the first. */
  projectFor(path: string): Project | undefined {
    const normal = normalizePath(path);
    const projects = this.projects();
    const around = projects.filter(({ root }) => isWithin(root, normal));
    return (
      around.sort((a, b) => b.root.length - a.root.length)[0] ??
      projects.find(({ root }) => isWithin(normal, root))
    );
  }

  /**
   * Skims the projects' files one at a time, so that a server can report progress and answer requests in
   * between. Queries do not need it: they read what is still missing.
   */
  *warmUp(projects = this.projects()): Generator<{ readonly done: number; readonly total: number }> {
    const paths = projects.flatMap((project) => project.ownFiles());
    for (const [index, path] of paths.entries()) {
      this.store.skim(path);
      yield { done: index + 1, total: paths.length };
    }
  }

  private discover(): Project[] {
    const roots = new Set(this.folders.value.map((folder) => rootFor(this.store, folder)));
    const projects: Project[] = [];
    for (const root of roots) {
      const project =
        this.byRoot.get(root) ?? new SourceProject(root, this.store, this.options.exclude ?? (() => []));
      this.byRoot.set(root, project);
      const nested = project.nestedRoots();
      for (const nestedRoot of nested) roots.add(nestedRoot);
      const onlyHoldsOthers =
        nested.length > 0 && !project.composer.manifest && !project.ownFiles().some(isPhpPath);
      if (!onlyHoldsOthers) projects.push(project);
    }
    for (const root of this.byRoot.keys()) if (!roots.has(root)) this.byRoot.delete(root);
    return projects;
  }
}
