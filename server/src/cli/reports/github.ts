import { pathFromHere, type Report } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export const githubReport: Report = (entries, folder) =>
  entries
    .map(({ file, line, endLine, column, endColumn, severity, code, message }) => {
      // GitHub takes columns only within one line.
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
      const place = `file=${escapeProperty(pathFromHere(folder, file))},line=${line},endLine=${endLine}${columns}`;
      return `::${LEVELS[severity]} ${place},title=${code}::${escapeData(message)}\n`;
    })
    .join('');
