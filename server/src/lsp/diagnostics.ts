import { posix } from 'node:path';
import { DiagnosticSeverity, type Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import {
  checkedFiles,
  checkFailures,
  diagnose,
  INCOMPLETE_CHECK,
  usesJms,
  type Diagnostic,
} from '../../../shared/src/index';
import { pathOf } from './documents';
import { ruleLink } from './rule-link';
import type { Session } from './session';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticsOf(session: Session, path: string): readonly Diagnostic[] {
  const project = session.workspace.projectFor(path);
  if (!project) return [];
  return diagnose(project, path, ({ code, error }) =>
    session.logFailure(`The rule ${code} failed on ${path}`, error),
  );
}

export function toLspDiagnostic({ documents }: Session, diagnostic: Diagnostic): LspDiagnostic {
  const { location, severity, code, message, related } = diagnostic;
  return {
    range: documents.range(location.path, location),
    severity: SEVERITIES[severity],
    code,
    codeDescription: { href: ruleLink(code) },
    source: 'jms-lens',
    message,
    relatedInformation: related?.map((each) => ({
      location: documents.location(each.location),
      message: each.message,
    })),
  };
}

/** A file that could not be checked must not look clean. */
function failuresOf({ workspace }: Session, path: string): Diagnostic[] {
  const project = workspace.projectFor(path);
  return (project ? checkFailures(project, path) : []).map((cause) => ({
    code: INCOMPLETE_CHECK,
    severity: 'warning',
    message: `${posix.basename(path)} is not fully checked. ${cause}`,
    location: { path, start: 0, end: 0 },
  }));
}

function lspDiagnosticsOf(session: Session, path: string): LspDiagnostic[] {
  return [...diagnosticsOf(session, path), ...failuresOf(session, path)].map((diagnostic) =>
    toLspDiagnostic(session, diagnostic),
  );
}

/** For a file that the client did not ask about. */
export function reportedDiagnosticsOf(session: Session, path: string): LspDiagnostic[] {
  return session.ignored.has(path) ? [] : lspDiagnosticsOf(session, path);
}

export function allCheckedFiles({ workspace }: Session): string[] {
  return workspace
    .projects()
    .flatMap((project) => [
      ...checkedFiles(project),
      ...(usesJms(project) ? project.unreadableFolders() : []),
    ]);
}

/** A client that pulls gets its open documents' diagnostics that way; all others are pushed. */
export function clientPulls({ capabilities, options }: Session): boolean {
  return capabilities.textDocument?.diagnostic !== undefined && !options.pushDiagnostics;
}

export function answerDiagnosticPulls(session: Session): void {
  const { diagnostics } = session.connection.languages;
  const { documents } = session;
  diagnostics.on(
    session.guard(({ textDocument }) => {
      const path = pathOf(textDocument.uri);
      return { kind: 'full', items: path === undefined ? [] : lspDiagnosticsOf(session, path) };
    }),
  );
  diagnostics.onWorkspace(
    session.guard(({ previousResultIds }) => {
      const previous = new Set((previousResultIds ?? []).flatMap(({ uri }) => pathOf(uri) ?? []));
      const items = [...new Set([...allCheckedFiles(session), ...previous])].map((path) => ({
        kind: 'full' as const,
        uri: documents.uriOf(path),
        version: documents.versionOf(path) ?? null,
        items: reportedDiagnosticsOf(session, path),
      }));
      return { items };
    }),
  );
}
