import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createWorkspace, loadPhpGrammar, type Project, type Workspace } from '../../shared/src/index';
import { nodeFileSystem } from './node-file-system';

/** The build puts the grammar and the PHP scripts beside the bundle. */
export function bundledPath(name: string): string {
  return join(__dirname, name);
}

let grammar: Promise<void> | undefined;

/** The parser's runtime compiles on another thread, so a command that has more to load asks for it early. */
export function loadBundledGrammar(): Promise<void> {
  return (grammar ??= loadPhpGrammar({
    runtimeWasm: readFileSync(bundledPath('web-tree-sitter.wasm')),
    grammarWasm: readFileSync(bundledPath('tree-sitter-php.wasm')),
  }));
}

export async function openWorkspace(folders: readonly string[]): Promise<Workspace> {
  await loadBundledGrammar();
  const workspace = createWorkspace(nodeFileSystem);
  workspace.setFolders(folders);
  return workspace;
}

/** Of a folder's projects, the one that has a class named in `text`; else the one at the folder. */
export function projectNaming(workspace: Workspace, folder: string, text: string): Project | undefined {
  const atFolder = workspace.projectFor(folder);
  const below = workspace
    .projects()
    .filter((project) => project !== atFolder && project.root.startsWith(`${folder}/`));
  if (below.length === 0) return atFolder;
  const names =
    text
      .replaceAll('\\\\', '\\')
      .match(/\w+(?:\\\w+)+/g)
      ?.slice(0, 10) ?? [];
  const hasClass = (project: Project | undefined): boolean =>
    names.some((name) => project?.classes.find(name).status === 'found');
  return [atFolder, ...below].find(hasClass) ?? atFolder;
}
