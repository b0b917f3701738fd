import { homedir } from 'node:os';
import { ancestorsOf, childPath, isWithin, normalizePath, type Workspace } from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';

/** The client's workspace folders. While it has none, the projects of the files that it opens stand in. */
export class Folders {
  private adopted: readonly string[] = [];

  constructor(
    private readonly workspace: Workspace,
    private opened: readonly string[],
  ) {}

  get all(): readonly string[] {
    return this.opened.length > 0 ? this.opened : this.adopted;
  }

  /** Whether a path lies in one of the client's own folders, and no link on the way leads out of it. */
  contain(path: string): boolean {
    const { realPath } = nodeFileSystem;
    return this.opened.some((folder) => isWithin(folder, path) && isWithin(realPath(folder), realPath(path)));
  }

  change(added: readonly string[], removed: readonly string[]): void {
    this.opened = [...new Set([...this.opened.filter((folder) => !removed.includes(folder)), ...added])];
    this.workspace.setFolders(this.all);
  }

  /** Call for a file that the client opens, or asks about. */
  adopt(path: string): void {
    if (this.opened.length > 0 || this.adopted.some((folder) => isWithin(folder, path))) return;
    const root = this.rootAround(path);
    if (root === undefined) return;
    this.adopted = [...this.adopted, root];
    this.workspace.setFolders(this.all);
  }

  private rootAround(path: string): string | undefined {
    const { files } = this.workspace;
    const around = [path, ...ancestorsOf(path)].filter((each) => files.kindOf(each) === 'directory');
    const root = around.find(
      (folder) =>
        !/\/vendor(\/|$)/.test(folder) &&
        ['composer.json', 'jms-lens.json'].some((name) => files.kindOf(childPath(folder, name)) === 'file'),
    );
    const folder = root ?? (files.text(path)?.includes('JMS\\Serializer') ? around[0] : undefined);
    // Reading a whole home folder is too much to do unasked.
    return folder === undefined || isWithin(folder, normalizePath(homedir())) ? undefined : folder;
  }
}
