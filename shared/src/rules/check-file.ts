import { derived, derivedByKey } from '../incremental/derived';
import { harmOf } from '../metadata/writers/trial/harm';
import { manifestFaults, manifestPathIn } from '../project/composer/manifest-faults';
import type { Project } from '../project/project';
import { annotationReading, projectConfig, usesJms } from '../setup';
import { configPath } from '../setup/project-config';
import { messageOf } from '../text/messages';
import type { Diagnostic, Severity } from './diagnostic';
import { suppressionFix } from './fixes/suppress';
import type { CheckedFile, Finding, Rule } from './rule';
import { withoutSuppressed } from './suppression';

export interface RuleFailure {
  readonly code: string;
  readonly path: string;
  readonly error: unknown;
}

export type RuleFailureLogger = (failure: RuleFailure) => void;

interface EnabledRule {
  readonly rule: Rule;
  readonly check: Rule['check'];
  readonly setting: Severity | undefined;
}

interface FileCheck {
  readonly diagnostics: readonly Diagnostic[];
  readonly failures: readonly RuleFailure[];
}

/** Of one rule in one file. Each may search all members of its class for a suggestion. */
const MAX_FINDINGS = 1000;

const CLEAN: FileCheck = { diagnostics: [], failures: [] };

/** The files that can have diagnostics. */
export const checkedFiles = derived((project: Project): readonly string[] => {
  const { files, root } = project;
  const manifest = manifestPathIn(root);
  // Without a sound manifest, it is not even certain that the project does without JMS.
  const isBroken = manifestFaults(files, root).length > 0 || files.whyUnreadable(manifest) !== undefined;
  return [
    ...(usesJms(project) ? project.ownFiles() : []),
    ...(files.kindOf(configPath(project)) === 'file' ? [configPath(project)] : []),
    ...(isBroken || decidesAboutAnnotations(project, manifest) ? [manifest] : []),
  ];
});

function decidesAboutAnnotations(project: Project, path: string): boolean {
  const reading = usesJms(project) ? annotationReading(project) : undefined;
  return reading?.answer !== 'yes' && reading?.location?.path === path;
}

const loggedChecks = new WeakSet<FileCheck>();

/**
 * A file's diagnostics in source order, cached for each list of rules until something they depend on changes.
 * A rule that throws does not silence the others; it is reported to `logFailure`, once.
 */
export function checkFile(
  project: Project,
  path: string,
  rules: readonly Rule[],
  logFailure?: RuleFailureLogger,
): readonly Diagnostic[] {
  const check = checkerFor(rules)(project, path);
  if (logFailure && check.failures.length > 0 && !loggedChecks.has(check)) {
    loggedChecks.add(check);
    for (const failure of check.failures) logFailure(failure);
  }
  return check.diagnostics;
}

export function whyNotRead(cause: string): string {
  return `It cannot be read: ${cause}.`;
}

/** Why a file's diagnostics are incomplete, a sentence for each cause. No setting or comment hides these. */
export function whyUnchecked(project: Project, path: string, rules: readonly Rule[]): string[] {
  const cause = project.files.whyUnreadable(path);
  if (cause !== undefined) return [whyNotRead(cause)];
  return checkerFor(rules)(project, path).failures.map(
    ({ code, error }) => `The rule ${code} crashed, which is a bug in JMS Lens: ${messageOf(error)}`,
  );
}

const checkerFor = derived((rules: readonly Rule[]) =>
  derivedByKey((project: Project, path) => runRules(project, path, rules)),
);

const enabledAmong = derived((rules: readonly Rule[]) =>
  derived((project: Project) =>
    rules.flatMap((rule): EnabledRule[] => {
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
  const failures: RuleFailure[] = [];
  for (const enabled of enabledAmong(rules)(project)) {
    try {
      const findings = enabled.check(file);
      if (!Array.isArray(findings) || findings.length > 0)
        addDiagnostics(file, enabled, findings, diagnostics);
    } catch (error) {
      failures.push({ code: enabled.rule.code, path, error });
    }
  }
  if (diagnostics.size + failures.length === 0) return CLEAN;
  const sorted = [...diagnostics.values()].sort((a, b) => a.location.start - b.location.start);
  return { diagnostics: withoutSuppressed(file, sorted), failures };
}

function addDiagnostics(
  file: CheckedFile,
  { rule, setting }: EnabledRule,
  findings: Iterable<Finding>,
  diagnostics: Map<string, Diagnostic>,
): void {
  const full = diagnostics.size + MAX_FINDINGS;
  for (const finding of findings) {
    // A trait's member is seen once for each class that uses it.
    const key = `${rule.code}:${finding.location.start}:${finding.location.end}`;
    if (finding.location.path !== file.path || diagnostics.has(key)) continue;
    const isLast = diagnostics.size + 1 === full;
    diagnostics.set(key, toDiagnostic(file, rule, isLast ? asLast(finding) : finding, setting));
    if (isLast) break;
  }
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
    untriedFixes: finding.fixes,
    fixes: () =>
      [...(finding.fixes?.() ?? []), ...suppressionFix(file, rule.code, finding.location.start)].filter(
        ({ changes }) => !harmOf(file.project, changes),
      ),
  };
}
