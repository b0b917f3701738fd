import { Disposable, EventEmitter, type TreeView, window } from 'vscode';
import { messageOf } from '../../../shared/src/index';
import { coalesced } from '../../../server/src/coalesced';
import type { LanguageServer } from '../server/language-server';
import type { ChosenBase } from './base';
import { type Row, rowsOf } from './rows';

export const VIEW = 'jmsLens.changes';

/** The view "API Changes". It asks for them only while it can be seen. */
export class ChangeList implements Disposable {
  private readonly changed = new EventEmitter<undefined>();
  private readonly view: TreeView<Row>;
  private readonly subscriptions: Disposable;
  private rows: readonly Row[] = [];
  /** What the rows were made from. Drawing them again would take the selection and the tooltip away. */
  private shown = '';

  readonly update = coalesced(() => this.load());

  constructor(
    private readonly server: LanguageServer,
    private readonly base: ChosenBase,
  ) {
    this.view = window.createTreeView<Row>(VIEW, {
      treeDataProvider: {
        onDidChangeTreeData: this.changed.event,
        getTreeItem: (row) => row,
        getChildren: (row) => [...(row?.children ?? this.rows)],
      },
    });
    this.view.message = 'Comparing…';
    const follow = (): void => void (this.view.visible && this.update());
    this.subscriptions = Disposable.from(
      this.changed,
      this.view,
      this.view.onDidChangeVisibility(follow),
      server.onDidChangeFiles(follow),
      base.onDidChange(follow),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async load(): Promise<void> {
    const { name } = this.base;
    const { changes, notes } = await this.server
      .request('jmsLens/changes', this.base.params())
      .catch((error: unknown) => ({ changes: [], notes: [messageOf(error)] }));
    const isClear = changes.length + notes.length === 0;
    this.view.description = `since ${name}`;
    this.view.message = isClear
      ? `The wire format has not changed since ${name}.`
      : notes.join(' ') || undefined;
    const shown = JSON.stringify(changes);
    if (shown === this.shown) return;
    this.shown = shown;
    this.rows = rowsOf(changes);
    this.changed.fire(undefined);
  }
}
