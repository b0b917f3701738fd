import { derived } from '../incremental/derived';
import { allRules } from '../integrations/rules';
import type { Project } from '../project/project';
import { checkedFiles, checkFile, type RuleFailureLogger } from '../rules/check-file';
import type { Diagnostic } from '../rules/diagnostic';

export type { Diagnostic, Fix, Severity } from '../rules/diagnostic';
export { allRules, checkedFiles };

const checkedFileSet = derived((project: Project) => new Set(checkedFiles(project)));

/** A file's diagnostics; none for one in `vendor/`, an excluded one, or a project without JMS. */
export function diagnose(
  project: Project,
  path: string,
  logFailure?: RuleFailureLogger,
): readonly Diagnostic[] {
  return checkedFileSet(project).has(path) ? checkFile(project, path, allRules, logFailure) : [];
}
