import { isAbsolute } from 'node:path';
import { version } from '../../../../package.json';
import { allRules } from '../../../../shared/src/index';
import { pathFromHere, type ReportEntry, type Report } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

function resultOf(entry: ReportEntry, folder: string): object {
  const { file, line: startLine, column: startColumn, endLine, endColumn } = entry;
  const fromHere = pathFromHere(folder, file);
  const uri = (isAbsolute(fromHere) ? file : fromHere).split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: entry.code,
    level: LEVELS[entry.severity],
    message: { text: entry.message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri },
          region: { startLine, startColumn, endLine, endColumn },
        },
      },
    ],
  };
}

export const sarifReport: Report = (entries, folder) => {
  const used = new Set(entries.map(({ code }) => code));
  const rules = allRules
    .filter(({ code }) => used.has(code))
    .map(({ code, what, why, severity }) => ({
      id: code,
      shortDescription: { text: what },
      fullDescription: { text: why },
      defaultConfiguration: { level: LEVELS[severity] },
    }));
  const run = {
    tool: { driver: { name: 'JMS Lens', version, rules } },
    columnKind: 'utf16CodeUnits',
    results: entries.map((entry) => resultOf(entry, folder)),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
};
