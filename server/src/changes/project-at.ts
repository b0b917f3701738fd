import { createWorkspace, type FileSystem, type Project, type Workspace } from '../../../shared/src/index';

const NO_FILES: FileSystem = {
  readFile: () => undefined,
  readDirectory: () => [],
  stat: () => undefined,
  realPath: (path) => path,
};

/** On a side that does not have the project yet, or no longer, it is an empty one. */
export function projectAt(workspace: Workspace, root: string): Project {
  const project = workspace.projects().find((each) => each.root === root);
  if (project) return project;
  const empty = createWorkspace(NO_FILES);
  empty.setFolders([root]);
  return projectAt(empty, root);
}
