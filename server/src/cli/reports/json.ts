import type { Report } from './report';

const FIELDS = [
  'diagnostics',
  'file',
  'line',
  'column',
  'endLine',
  'endColumn',
  'severity',
  'code',
  'message',
];

export const jsonReport: Report = (diagnostics) => `${JSON.stringify({ diagnostics }, FIELDS, 2)}\n`;
