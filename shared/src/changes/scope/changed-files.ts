import { derivedByKey } from '../../incremental/derived';
import { childPath, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { metadataSettings } from '../../setup';
import type { Comparison } from '../model';

const PROJECT_FILES = ['composer.json', 'composer.lock', 'jms-lens.json'];

export const isChanged = derivedByKey(({ before, after }: Comparison, path): boolean => {
  const [old, text] = [before.files.text(path), after.files.text(path)];
  return old !== text && old?.replaceAll('\r\n', '\n') !== text?.replaceAll('\r\n', '\n');
});

/** Mapping files may lie outside the project, or in a folder that it excludes. */
const comparedFiles = stableList((project: Project) => {
  const { vendorDirectory } = project.composer;
  const directories = metadataSettings(project).directories.filter(
    ({ path }) => vendorDirectory === undefined || !isWithin(vendorDirectory, path),
  );
  return [
    ...PROJECT_FILES.map((name) => childPath(project.root, name)),
    ...project.ownFiles(),
    ...directories
      .flatMap(({ path }) => project.files.filesUnder(path))
      .filter((path) => /\.(?:ya?ml|xml)$/.test(path)),
  ];
});

const filesOfBoth = stableList(({ before, after }: Comparison) => [
  ...new Set([...comparedFiles(after), ...comparedFiles(before)]),
]);

/** The files that differ, or that one side lacks. */
export const changedFiles = stableList((comparison: Comparison) =>
  filesOfBoth(comparison).filter((path) => isChanged(comparison, path)),
);
