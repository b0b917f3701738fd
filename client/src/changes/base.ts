import { Disposable, EventEmitter, type Memento, window, workspace } from 'vscode';
import type { BaseParams } from '../../../server/src/changes/protocol';
import type { LanguageServer } from '../server/language-server';

const KEY = 'changes.base';
const HEAD = 'HEAD';

/** The revision that the list, the diffs and the marks all compare with. It is remembered for the workspace. */
export class ChosenBase implements Disposable {
  private readonly changed = new EventEmitter<void>();
  private watching: Disposable | undefined;
  private mayHaveMoved = false;

  /** Another one was chosen, or git may have moved it. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly server: LanguageServer,
    private readonly memory: Memento,
  ) {}

  /** As the user knows it. */
  get name(): string {
    return this.memory.get(KEY, HEAD);
  }

  /** A branch counts from where the current one left it, so that its own later commits do not show as changes. */
  params(): BaseParams {
    this.watching ??= this.watch();
    const { name, mayHaveMoved: recheck } = this;
    this.mayHaveMoved = false;
    return { base: name === HEAD ? name : `${name}...`, recheck };
  }

  async choose(): Promise<void> {
    const branches = await this.server.request('jmsLens/revisions', {});
    const items = [
      { label: HEAD, description: 'what is not committed yet' },
      ...branches.map((label) => ({ label, description: label === this.name ? 'current choice' : '' })),
    ];
    const picked = await window.showQuickPick(items, { title: 'Show the API changes since' });
    if (!picked) return;
    await this.memory.update(KEY, picked.label);
    this.refresh();
  }

  refresh(): void {
    this.mayHaveMoved = true;
    this.changed.fire();
  }

  dispose(): void {
    this.watching?.dispose();
    this.changed.dispose();
  }

  /** A repository above the workspace is not watched, so a return to the window counts too. */
  private watch(): Disposable {
    const watcher = workspace.createFileSystemWatcher('**/.git/{HEAD,logs/HEAD,FETCH_HEAD}');
    return Disposable.from(
      watcher,
      watcher.onDidChange(() => this.refresh()),
      watcher.onDidCreate(() => this.refresh()),
      window.onDidChangeWindowState(({ focused }) => focused && this.refresh()),
    );
  }
}
