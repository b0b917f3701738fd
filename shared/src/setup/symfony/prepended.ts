import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { packageFiles } from '../packages';
import { blocksIn } from './blocks';
import { bundles } from './bundles';
import type { ConfigBlock } from './config-block';

/** What the installed bundles that the application registers set for an extension. */
export function prependedByPackages(project: Project, extension: string): ConfigBlock[] {
  const directories = bundles(project).flatMap(({ directory }) => directory ?? []);
  return packageFiles(project)
    .filter(
      (path) =>
        /(Extension|Bundle)\.php$/.test(path) && directories.some((directory) => isWithin(directory, path)),
    )
    .filter((path) => project.files.text(path)?.includes(extension))
    .flatMap((path) => blocksIn(project, path))
    .filter((block) => block.section === extension && block.prepended)
    .reverse();
}
