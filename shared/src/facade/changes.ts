import type { Comparison } from '../changes/model';
import { changePlugins } from '../integrations/changes/plugins';
import type { Project } from '../project/project';

export { changesBetween, changesInFile } from '../changes/changes';
export { CHANGE_KINDS, CHANGE_LEVELS, type Change, type ChangeLevel } from '../changes/model';
export { classOutlines, endpointOutlines } from '../changes/outline';
export { packageNote } from '../changes/packages';
export { listed, markOf, messageOfChange, secretsWarning, subjectOf } from '../changes/wording';
export { code as markdownCode } from '../features/hover/markdown';
export { parentPath, resolvePath } from '../project/paths';
export type { Comparison };

/** Keep it while both projects live: it holds what has been compared. */
export function comparisonOf(before: Project, after: Project): Comparison {
  return { before, after, plugins: changePlugins };
}
