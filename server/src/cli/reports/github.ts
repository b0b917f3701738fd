import { githubData, githubProperty } from '../escape';
import { absolutePath, pathBelow } from '../paths';
import { checkoutOf, folderFrom } from './checkout';
import { entriesAndFailures, type Report } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(report: Report): string {
  const root = folderFrom('GITHUB_WORKSPACE') ?? absolutePath('.');
  const checkout = checkoutOf(report, 'GITHUB_WORKSPACE');
  return entriesAndFailures(report)
    .map(({ path, line, range, severity, code, message }) => {
      const file = pathBelow(root, path) ?? pathBelow(checkout, path) ?? path;
      // GitHub takes columns only within one line.
      const columns = range?.endLine === line ? `,col=${range.column},endColumn=${range.endColumn}` : '';
      const place = `file=${githubProperty(file)},line=${line},endLine=${range?.endLine ?? line}${columns}`;
      return `::${LEVELS[severity]} ${place},title=${githubProperty(code)}::${githubData(message)}\n`;
    })
    .join('');
}
