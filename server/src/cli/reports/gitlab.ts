import { jsonText } from '../escape';
import { pathBelow } from '../paths';
import { checkoutOf, fingerprinter } from './checkout';
import { entriesAndFailures, type Report } from './report';

const LEVELS = { error: 'critical', warning: 'major', info: 'minor', hint: 'info' };

/** A Code Quality report, which GitLab shows in a merge request. */
export function gitlabReport(report: Report): string {
  const checkout = checkoutOf(report, 'CI_PROJECT_DIR');
  const fingerprintOf = fingerprinter(checkout);
  return jsonText(
    entriesAndFailures(report).map((entry) => ({
      description: entry.message,
      check_name: entry.code,
      fingerprint: fingerprintOf(entry),
      severity: LEVELS[entry.severity],
      location: {
        path: pathBelow(checkout, entry.path) ?? entry.path,
        lines: { begin: entry.line, end: entry.range?.endLine ?? entry.line },
      },
    })),
  );
}
