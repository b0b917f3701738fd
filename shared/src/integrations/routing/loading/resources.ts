import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isUsableGlob } from '../../../project/globs';
import { childPath, isWithin, relativePath, resolvePath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { bundlePath } from '../../../setup/symfony/bundles';

function absolute(project: Project, from: string, resource: string): string | undefined {
  return resource.startsWith('@')
    ? bundlePath(project, resource)
    : resolvePath(posix.dirname(from), resource);
}

/** The files at or below what a path or a pattern matches; undefined when its directory or plain path leads nowhere. */
function filesAt({ files, root }: Project, target: string): readonly string[] | undefined {
  const kind = files.kindOf(target);
  if (kind) return kind === 'file' ? [target] : files.filesUnder(target);
  const [, directory, written] = /^(.*?)\/([^/]*[*?{[].*)$/.exec(target) ?? [];
  if (directory === undefined || !written || !isUsableGlob(written)) return undefined;
  // Directories such as `config/routes/dev` are optional. Any other may be there once packages are installed.
  if (!files.kindOf(directory) && !isWithin(childPath(root, 'config'), directory)) return undefined;
  // To PHP, `{routes}` is a choice of one; picomatch would take the braces literally.
  const pattern = written.replace(/\{([^{},]*)\}/g, '$1').replace(/\/$/, '');
  const matches = picomatch([pattern, `${pattern}/**`]);
  return files.filesUnder(directory).filter((path) => matches(relativePath(directory, path)));
}

/** The files that an import in the file `from` names, in Symfony's order; undefined when they cannot be found. */
export function resourceFiles(
  project: Project,
  from: string,
  resource: string,
  excluded: readonly string[],
): string[] | undefined {
  const find = (written: string): readonly string[] | undefined => {
    const target = absolute(project, from, written);
    return target === undefined ? undefined : filesAt(project, target.replace(/(?<=.)\/$/, ''));
  };
  // Symfony heeds `exclude` only beside a pattern.
  const left = new Set(/[*?{[]/.test(resource) ? excluded.flatMap((pattern) => find(pattern) ?? []) : []);
  return find(resource)
    ?.filter((path) => !left.has(path))
    .sort();
}
