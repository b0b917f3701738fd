import { isWithin, relativePath } from '../project/paths';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';

const TEST_PATH =
  /(?:^|\/)(?:tests?|Tests|specs?|features|Behat|examples?|benchmarks?|docs?)\/|^Test\/|(?:Test|TestCase|Spec|Cest)\.php$/;

/** Tests, examples and benchmarks: what they set up says nothing about the application. */
export function isTestCode(project: Project, path: string): boolean {
  return isWithin(project.root, path) && TEST_PATH.test(relativePath(project.root, path));
}

const withoutTests = stableList((project: Project) =>
  project.ownFiles().filter((path) => !isTestCode(project, path)),
);

/** The application's files that hold any of the words, in a fixed order. */
export function applicationFiles(project: Project, ...words: readonly string[]): string[] {
  return [...new Set(words.flatMap((word) => project.filesMentioning(word, withoutTests)))].sort();
}
