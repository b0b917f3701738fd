import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { nodeFileSystem } from '../../../server/src/node-file-system';
import type { FileSystem } from '../../src/project/file-system';
import { resolvePath } from '../../src/project/paths';
import { Workspace, type WorkspaceOptions } from '../../src/project/workspace';
import { loadGrammar } from './grammar';
import { MemoryFileSystem } from './memory-file-system';

export const ROOT = '/project';

export const DEFAULT_MANIFEST = JSON.stringify({
  autoload: { 'psr-4': { 'App\\': 'src/' } },
  require: {
    'jms/serializer': '^3.32',
    'doctrine/annotations': '^2.0',
    'doctrine/collections': '^2.0',
    'symfony/expression-language': '^5.4',
  },
});

async function open(fs: FileSystem, folder: string, options?: WorkspaceOptions) {
  await loadGrammar();
  const workspace = new Workspace(fs, options);
  workspace.setFolders([folder]);
  const project = workspace.projectFor(folder);
  assert.ok(project, `no project in ${folder}`);
  return { workspace, project };
}

/** A project in memory under `/project`. `'composer.json': undefined` leaves the default manifest out. */
export async function projectOf(
  files: Record<string, string | Uint8Array | undefined>,
  options?: WorkspaceOptions,
) {
  const fs = new MemoryFileSystem();
  for (const [path, content] of Object.entries({ 'composer.json': DEFAULT_MANIFEST, ...files })) {
    if (content !== undefined) fs.write(resolvePath(ROOT, path), content);
  }
  return { fs, ...(await open(fs, ROOT, options)) };
}

export function projectAt(directory: string, options?: WorkspaceOptions) {
  return open(nodeFileSystem, resolve(directory), options);
}
