import { derived } from '../incremental/derived';
import { NONE } from '../text/lists';
import { ProjectClasses } from './classes/project-classes';
import { ComposerProject } from './composer/composer';
import type { FileStore } from './files/file-store';
import { KeywordIndex } from './files/keyword-index';
import { readLayout } from './layout';
import type { ClassIndex, FileList, Project } from './project';
import { stableList } from './stable-list';

const excludedGlobs = stableList((project: SourceProject) => project.exclude(project));
const layoutOf = derived((project: SourceProject) =>
  readLayout(project.files, project.root, excludedGlobs(project)),
);
const ownFilesOf = stableList((project: SourceProject) => layoutOf(project).files);

const allOwnFiles: FileList = (project) => project.ownFiles();

export class SourceProject implements Project {
  readonly composer: ComposerProject;
  readonly classes: ClassIndex;
  private readonly mentions = new Map<FileList, Map<string, KeywordIndex>>();

  constructor(
    readonly root: string,
    readonly files: FileStore,
    readonly exclude: (project: Project) => readonly string[],
  ) {
    this.composer = new ComposerProject(files, root);
    this.classes = new ProjectClasses(this);
  }

  ownFiles(): readonly string[] {
    return ownFilesOf(this);
  }

  unreadableFolders(): readonly string[] {
    return layoutOf(this).unreadableFolders;
  }

  nestedRoots(): readonly string[] {
    return layoutOf(this).nestedRoots;
  }

  filesMentioning(word: string, among: FileList = allOwnFiles): readonly string[] {
    let indexes = this.mentions.get(among);
    if (!indexes) this.mentions.set(among, (indexes = new Map()));
    let index = indexes.get(word);
    if (!index) {
      const mentioned = [word];
      const keywordsOf = (path: string): readonly string[] =>
        this.files.text(path)?.includes(word) ? mentioned : NONE;
      indexes.set(word, (index = new KeywordIndex(this.files, () => among(this), keywordsOf)));
    }
    return index.pathsWith(word);
  }
}
