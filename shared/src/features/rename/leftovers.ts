import type { FileSystem } from '../../project/file-system';
import { walkFiles } from '../../project/files/walk';
import { isOutsideProject } from '../../project/layout';
import { isPhpPath } from '../../project/paths';
import { MAX_DATA_FILE_SIZE, type Project } from '../../project/project';
import { decodeFile } from '../../text/decode';
import { applyEdits, type FileChange } from '../../text/edit';
import { lineAt } from '../../text/lines';

const BINARY =
  /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|phar|woff2?|ttf|eot|otf|mp[34]|[dx][ol][cs]x?|od[st]|map)$/i;
/** How far before a name the word "group" makes it one, in characters. In YAML it must be on the name's line. */
const REACH = 200;

function mayMeanGroup(path: string, text: string, name: string): boolean {
  if (!text.includes(name)) return false;
  const escaped = name.replace(/[^\w\s]/g, '\\$&');
  if (isPhpPath(path)) return /group/i.test(text) && new RegExp(`(['"])${escaped}\\1`).test(text);
  const asItem = new RegExp(`(?:[[,]\\s*|^\\s*- +)(['"]?)${escaped}\\1\\s*(?:[,\\]#]|$)`, 'm');
  const isYaml = /\.(?:ya?ml|neon)(?:\.dist)?$/.test(path);
  if (isYaml && asItem.test(text)) return true;
  const asValue = new RegExp(
    `(?<=(?:['"\`[,=>:]|^\\s*-)\\s*)${escaped}(?=[ \\t]*(?:['"\`\\],&<;}#]|$))`,
    'gm',
  );
  return [...text.matchAll(asValue)].some(({ index }) =>
    /group/i.test(text.slice(isYaml ? lineAt(text, index).start : Math.max(0, index - REACH), index)),
  );
}

/** Templates, scripts, `.env` and the like. Nobody watches them, so they are read anew and not kept. */
function* otherFiles(project: Project, disk: FileSystem): Iterable<[path: string, text: string]> {
  const own = new Set(project.ownFiles());
  const paths = walkFiles(
    { entries: (directory) => disk.readDirectory(directory), realPath: (path) => disk.realPath(path) },
    project.root,
    (path, { kind, name }) =>
      kind === 'file'
        ? !own.has(path) && !BINARY.test(name)
        : !isOutsideProject(project.files, project.root, path),
  );
  for (const path of paths) {
    const bytes = disk.readFile(path, MAX_DATA_FILE_SIZE);
    if (bytes) yield [path, decodeFile(bytes).text];
  }
}

/**
 * The files that still have a group's name as a value after `changes`: it may reach a context in a way that is not
 * seen. With `disk`, files of every kind are searched, not only PHP, YAML and XML.
 */
export function filesStillQuoting(
  project: Project,
  name: string,
  changes: readonly FileChange[],
  disk?: FileSystem,
): string[] {
  const edits = new Map(changes.map((change) => [change.path, change.kind === 'edit' ? change.edits : []]));
  const paths = project
    .ownFiles()
    .filter((path) =>
      mayMeanGroup(path, applyEdits(project.files.text(path) ?? '', edits.get(path) ?? []), name),
    );
  for (const [path, text] of disk ? otherFiles(project, disk) : [])
    if (mayMeanGroup(path, text, name)) paths.push(path);
  return paths;
}
