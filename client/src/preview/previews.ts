import { type Disposable, EventEmitter, type Memento, Uri, ViewColumn, window, workspace } from 'vscode';
import type { ViewOptions } from '../../../server/src/pages/kind';
import { columnOf, documentsInTabs, sameUri } from '../editors';
import type { LanguageServer } from '../server/language-server';
import { coalesced } from '../../../server/src/coalesced';
import { computePage } from './compute';
import { recall, remember } from './memory';
import { Preview, previewScheme } from './preview';
import { displayedPage } from './view/displayed-page';
import type { Page } from '../../../server/src/pages/page';

/** The previews of this window, by their documents. */
export class Previews implements Disposable {
  private readonly byUri = new Map<string, Preview>();
  private readonly refreshers = new WeakMap<Preview, () => Promise<void>>();
  private readonly changed = new EventEmitter<Preview>();
  readonly onDidChangePage = this.changed.event;

  constructor(
    readonly server: LanguageServer,
    private readonly storage: Memento,
  ) {
    // Tabs that came back with the window. A hidden one may be what reads a visible draft.
    for (const uri of documentsInTabs()) this.at(uri);
  }

  all(): Preview[] {
    return [...this.byUri.values()];
  }

  at(uri: Uri): Preview | undefined {
    if (uri.scheme !== previewScheme) return undefined;
    const preview = this.byUri.get(uri.toString()) ?? recall(this.storage, uri);
    if (preview) this.byUri.set(uri.toString(), preview);
    return preview;
  }

  /** The classes' own previews that have a tab. */
  open(): Preview[] {
    return this.all().filter((preview) => preview.role === 'main' && columnOf(preview.uri));
  }

  readersOf(uri: Uri): Preview[] {
    return this.open().filter((preview) => reads(preview, uri));
  }

  /** A type's own preview, as it was last left; `options` apply when it is the first. */
  main(root: string, options: ViewOptions): Preview {
    const fresh = new Preview(root, options);
    return this.at(fresh.uri) ?? this.add(recall(this.storage, fresh.uri, root) ?? fresh);
  }

  add(preview: Preview): Preview {
    this.byUri.set(preview.uri.toString(), preview);
    void remember(this.storage, preview);
    return preview;
  }

  /** The preview that a command means: the one it was called on, the one being worked on, or a visible one. */
  meant(argument: unknown): Preview | undefined {
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    const given = typeof argument === 'string' ? Uri.parse(argument) : argument;
    const uris = [given, ...editors.map((editor) => editor?.document.uri)];
    for (const uri of uris.filter((candidate) => candidate instanceof Uri)) {
      const shown = this.at(uri);
      const preview = shown ? this.main(shown.root, shown.options) : this.readersOf(uri).at(-1);
      if (preview) return preview;
    }
    return undefined;
  }

  async change(preview: Preview, changes: Partial<ViewOptions> = {}): Promise<void> {
    preview.options = { ...preview.options, ...changes };
    if (Object.keys(changes).length > 0) preview.lastOutput = undefined;
    await remember(this.storage, preview);
    await this.refresh(preview);
  }

  refresh(preview: Preview): Promise<void> {
    const refresher =
      this.refreshers.get(preview) ??
      coalesced(async () => {
        const { options } = preview;
        const page = await computePage(this.server, preview);
        // A change of the options has asked for the next run already.
        if (preview.options === options || !preview.page) this.setPage(preview, page);
      });
    this.refreshers.set(preview, refresher);
    return refresher();
  }

  setPage(preview: Preview, page: Page): void {
    preview.latest = page;
    if (!page.failure) preview.lastOutput = page;
    preview.page = displayedPage(preview, page);
    this.changed.fire(preview);
  }

  async show(preview: Preview): Promise<void> {
    // Previews share one editor group, unless that would cover the file that is being worked on.
    const active = window.activeTextEditor;
    const taken = active && !this.at(active.document.uri) ? active.viewColumn : undefined;
    const columns = [preview, ...this.all()].map(({ uri }) => columnOf(uri));
    const neighbour = columns.find((column) => column !== undefined && column !== taken);
    await window.showTextDocument(await workspace.openTextDocument(preview.uri), {
      viewColumn: neighbour ?? ViewColumn.Beside,
      preserveFocus: true,
      preview: false,
    });
  }

  dispose(): void {
    this.changed.dispose();
  }
}

export function reads(preview: Preview, uri: Uri): boolean {
  return [...preview.documents.values()].some((document) => sameUri(document, uri));
}
