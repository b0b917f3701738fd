import { xmlAttribute } from '../escape';
import { pathFromHere } from '../paths';
import { entriesAndFailures, type Report, type ReportEntry } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'info', hint: 'info' };

function errorOf({ line, range, severity, code, message }: ReportEntry): string {
  const place = `line="${line}"${range ? ` column="${range.column}"` : ''}`;
  return `    <error ${place} severity="${LEVELS[severity]}" message="${xmlAttribute(message)}" source="jms-lens.${xmlAttribute(code)}"/>\n`;
}

/** The XML that Jenkins, reviewdog and cs2pr read. */
export function checkstyleReport(report: Report): string {
  const errors = new Map<string, string>();
  for (const entry of entriesAndFailures(report))
    errors.set(entry.path, (errors.get(entry.path) ?? '') + errorOf(entry));
  const files = [...errors].map(
    ([path, lines]) => `  <file name="${xmlAttribute(pathFromHere(path))}">\n${lines}  </file>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n${files.join('')}</checkstyle>\n`;
}
