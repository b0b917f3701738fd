import { derived, derivedByKey } from '../incremental/derived';
import type { Project } from '../project/project';
import { projectConfig, usesJms } from '../setup';
import { configPath } from '../setup/project-config';
import type { Diagnostic, Severity } from './diagnostic';
import { suppressionFix } from './fixes/suppress';
import type { CheckedFile, Finding, Rule } from './rule';
import { withoutSuppressed } from './suppression';

export type RuleFailureLogger = (failure: { code: string; path: string; error: unknown }) => void;

interface FileCheck {
  readonly diagnostics: readonly Diagnostic[];
  /** Emptied once they are logged. */
  readonly failures: { code: string; path: string; error: unknown }[];
}

/** Of one rule in one file. Each may search all members of its class for a suggestion. */
const MAX_FINDINGS = 1000;

const CLEAN: FileCheck = { diagnostics: [], failures: [] };

/** The files that can have diagnostics. */
export const checkedFiles = derived((project: Project): readonly string[] => {
  const config = [configPath(project)].filter((path) => project.files.kindOf(path) === 'file');
  return usesJms(project) ? [...new Set([...project.ownFiles(), ...config])] : config;
});

/**
 * A file's diagnostics in source order, cached for each list of rules until something they depend on changes.
 * A rule that throws does not silence the others; it is reported to `logFailure`.
 */
export function checkFile(
  project: Project,
  path: string,
  rules: readonly Rule[],
  logFailure?: RuleFailureLogger,
): readonly Diagnostic[] {
  const { diagnostics, failures } = checkerFor(rules)(project, path);
  if (logFailure) for (const failure of failures.splice(0)) logFailure(failure);
  return diagnostics;
}

const checkerFor = derived((rules: readonly Rule[]) =>
  derivedByKey((project: Project, path) => runRules(project, path, rules)),
);

const enabledAmong = derived((rules: readonly Rule[]) =>
  derived((project: Project) =>
    rules.flatMap((rule) => {
      const setting = projectConfig(project).rules.get(rule.code);
      return setting === 'off' ? [] : [{ rule, check: rule.check, setting }];
    }),
  ),
);

function runRules(project: Project, path: string, rules: readonly Rule[]): FileCheck {
  const text = project.files.text(path) ?? (project.files.isTooLarge(path) ? '' : undefined);
  if (text === undefined) return CLEAN;
  const file = { project, path, text };

  const diagnostics = new Map<string, Diagnostic>();
  const failures: FileCheck['failures'] = [];
  for (const { rule, check, setting } of enabledAmong(rules)(project)) {
    try {
      const findings = check(file);
      if (Array.isArray(findings) && findings.length === 0) continue;
      const full = diagnostics.size + MAX_FINDINGS;
      for (const finding of findings) {
        // A trait's member is seen once for each class that uses it.
        const key = `${rule.code}:${finding.location.start}:${finding.location.end}`;
        if (finding.location.path !== path || diagnostics.has(key)) continue;
        const isLast = diagnostics.size + 1 === full;
        diagnostics.set(key, toDiagnostic(file, rule, isLast ? asLast(finding) : finding, setting));
        if (isLast) break;
      }
    } catch (error) {
      failures.push({ code: rule.code, path, error });
    }
  }
  if (diagnostics.size + failures.length === 0) return CLEAN;
  const sorted = [...diagnostics.values()].sort((a, b) => a.location.start - b.location.start);
  return { diagnostics: withoutSuppressed(file, sorted), failures };
}

function asLast(finding: Finding): Finding {
  return {
    ...finding,
    message: `${finding.message} After ${MAX_FINDINGS} findings, this rule checks no more of this file.`,
  };
}

function toDiagnostic(file: CheckedFile, rule: Rule, finding: Finding, configured?: Severity): Diagnostic {
  return {
    ...finding,
    code: rule.code,
    severity: configured ?? finding.severity ?? rule.severity,
    fixes: () => [...(finding.fixes?.() ?? []), ...suppressionFix(file, rule.code, finding.location.start)],
  };
}
