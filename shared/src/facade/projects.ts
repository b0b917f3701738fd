import type { FileSystem } from '../project/file-system';
import { Workspace } from '../project/workspace';
import { projectConfig } from '../setup/index';

export { attempt } from '../incremental/interruption';
export { stopTracking } from '../incremental/cells';
export { releaseMemory } from '../incremental/releasable';
export { loadPhpGrammar } from '../php/code/grammar';
export { manifestIn } from '../project/composer/manifest';
export { manifestFaults, manifestPathIn } from '../project/composer/manifest-faults';
export type { DirectoryEntry, FileSystem } from '../project/file-system';
export { ancestorsOf, childPath, isPhpPath, isWithin, normalizePath } from '../project/paths';
export { maxSizeOf, type Project, type SourceFiles } from '../project/project';
export type { Workspace };

export function createWorkspace(fs: FileSystem, twin?: Workspace): Workspace {
  return new Workspace(fs, { exclude: (project) => projectConfig(project).exclude, twin });
}
