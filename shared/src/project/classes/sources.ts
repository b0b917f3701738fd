import type { ComposerProject } from '../composer/composer';
import type { FileStore } from '../files/file-store';

/** The part of a project that its class index is built from. */
export interface ClassSources {
  readonly root: string;
  readonly files: FileStore;
  readonly composer: ComposerProject;
  ownFiles(): readonly string[];
  filesMentioning(word: string): readonly string[];
}
