import { watch, type FSWatcher } from 'node:fs';
import { coalesced } from '../../coalesced';
import { outdatedPage } from '../../pages/outdated-page';
import type { Page, PageLanguage } from '../../pages/page';
import { readable } from '../../readable';
import type { Session } from '../session';
import { PrivateFolder } from './private-folder';

/** An editor does not say when it closes one, and each is computed after every edit. */
const MOST_FILES = 8;

const ENDINGS: Record<PageLanguage, string> = {
  jsonc: 'jsonc',
  xml: 'xml',
  yaml: 'yaml',
  typescript: 'ts',
  'jms-lens-http': 'http',
  'jms-lens-json': 'jsonc',
};

export interface LiveSource {
  /** Tells it from every other source. */
  readonly key: string;
  readonly title: string;
  /** A folder whose files it reads, and which the workspace does not follow. */
  readonly folder?: string;
  compute(): Page;
}

interface LiveFile {
  readonly source: LiveSource;
  readonly name: string;
  readonly watcher?: FSWatcher;
  lastOutput?: Page;
  text?: string;
}

/** Pages as files outside the project, which follow every edit. The oldest is deleted rather than left to go stale. */
export class LiveFiles {
  private readonly folder = new PrivateFolder();
  private readonly files = new Map<string, LiveFile>();
  private readonly refreshAll = coalesced(async () => {
    for (const file of [...this.files.values()]) await this.refresh(file);
  });

  constructor(private readonly session: Session) {
    session.changeListeners.push(() => this.schedule());
  }

  /** The path of the file that has the source's page from now on. */
  async keep(source: LiveSource): Promise<string> {
    const page = await this.session.scheduler.finishInBackground(() => source.compute());
    const file = this.files.get(source.key) ?? this.create(source, page);
    this.files.delete(source.key);
    this.files.set(source.key, file);
    for (const old of [...this.files.values()].slice(0, -MOST_FILES)) this.drop(old);
    return this.folder.write(file.name, this.textOf(file, page));
  }

  private schedule(): void {
    this.refreshAll().catch((error) => this.session.logFailure('Updating a preview failed', error));
  }

  private async refresh(file: LiveFile): Promise<void> {
    const before = file.text;
    const page = await this.session.scheduler.finishInBackground(() => file.source.compute());
    const text = this.textOf(file, page);
    if (text !== before && this.files.get(file.source.key) === file) this.folder.write(file.name, text);
  }

  private textOf(file: LiveFile, page: Page): string {
    if (!page.failure) file.lastOutput = page;
    const last = file.lastOutput;
    return (file.text = readable(
      (last ? outdatedPage(last, page, () => last.output?.from ?? 0) : page).text,
    ));
  }

  private create(source: LiveSource, { language }: Page): LiveFile {
    const stem = source.title
      .replace(/[^\p{L}\p{N}_.-]+/gu, '_')
      .replace(/^\./, '_')
      .slice(0, 60);
    const taken = new Set([...this.files.values()].map(({ name }) => name.toLowerCase()));
    let name = `${stem}.${ENDINGS[language]}`;
    for (let number = 2; taken.has(name.toLowerCase()); number++)
      name = `${stem}-${number}.${ENDINGS[language]}`;
    const watcher = source.folder === undefined ? undefined : watch(source.folder, () => this.schedule());
    return { source, name, watcher: watcher?.on('error', () => watcher.close()) };
  }

  private drop({ source, name, watcher }: LiveFile): void {
    this.files.delete(source.key);
    watcher?.close();
    this.folder.remove(name);
  }
}
