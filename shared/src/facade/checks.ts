import { derived } from '../incremental/derived';
import { allRules } from '../integrations/rules';
import { mappingsOf, saysAnything } from '../metadata/mappings';
import type { Project } from '../project/project';
import { checkedFiles, checkFile, whyUnchecked, type RuleFailureLogger } from '../rules/check-file';
import type { Diagnostic } from '../rules/diagnostic';
import { mayBeAnnotated } from '../rules/subjects/mapped-classes';
import { isMappingFile } from '../setup/mapping-files';

export type { Diagnostic, Fix, Severity } from '../rules/diagnostic';
export { whyNotRead } from '../rules/check-file';
export { withSafeFixes, type FixedText } from '../rules/fixes/safe-fixes';
export { escapeFor } from '../text/escape';
export { relativePath } from '../project/paths';
export { allRules, checkedFiles, isMappingFile };

/** The code under which editors and CI services show a failure. It is not a rule. */
export const INCOMPLETE_CHECK = 'incomplete-check';

const checkedFileSet = derived((project: Project) => new Set(checkedFiles(project)));

/** A file's diagnostics; none for one in `vendor/`, an excluded one, or a project without JMS. */
export function diagnose(
  project: Project,
  path: string,
  logFailure?: RuleFailureLogger,
): readonly Diagnostic[] {
  return checkedFileSet(project).has(path) ? checkFile(project, path, allRules, logFailure) : [];
}

/** Why `diagnose` gives less than it should for a file or a folder: it cannot be read, or a rule crashed. */
export function checkFailures(project: Project, path: string): string[] {
  const isOwn = checkedFileSet(project).has(path) || project.unreadableFolders().includes(path);
  return isOwn ? whyUnchecked(project, path, allRules) : [];
}

/** The classes whose mappings are written in a file. */
export function classesMappedIn(project: Project, path: string): string[] {
  const text = project.files.text(path) ?? '';
  if (!mayBeAnnotated({ project, path, text }) && !isMappingFile(project, path)) return [];
  return mappingsOf(project, path)
    .filter(saysAnything)
    .map(({ className }) => className);
}
