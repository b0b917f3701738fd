// The formats that programs read.
import { posix } from 'node:path';
import { CHANGE_KINDS, messageOfChange } from '../../../../shared/src/index';
import { ACCEPTED_FILE } from '../../changes/accepted';
import { readable } from '../../readable';
import { jsonText } from '../escape';
import { githubReport } from '../reports/github';
import type { CodeHelp, Report, ReportEntry } from '../reports/report';
import { sarifReport } from '../reports/sarif';
import type { ChangeEntry, ChangeReport } from './compare';
import { reachOf } from './summary';

const SEVERITIES = { breaking: 'error', exposed: 'warning', unknown: 'warning', safe: 'info' } as const;

const CODES = Object.entries(CHANGE_KINDS).map(([code, what]): CodeHelp => ({
  code,
  severity: 'warning',
  what,
  why: `If that is intended, list it with a reason in ${ACCEPTED_FILE}.`,
}));

function jsonEntry(folder: string, change: ChangeEntry): object {
  const {
    level,
    kind,
    className,
    key,
    groups,
    versions,
    endpoints,
    classes,
    location,
    line,
    secrets,
    reason,
  } = change;
  return {
    level,
    kind,
    class: className ?? null,
    key: key ?? null,
    groups,
    endpoints: endpoints.map(({ route }) => route),
    file: posix.relative(folder, location.path),
    line,
    message: readable(messageOfChange(change)),
    versions,
    classes,
    secrets: secrets ?? [],
    reason,
  };
}

export function jsonChanges({ folder, changes, accepted, notes }: ChangeReport): string {
  return jsonText({
    changes: changes.map((change) => jsonEntry(folder, change)),
    accepted: accepted.map((change) => jsonEntry(folder, change)),
    notes: notes.map((message) => ({ kind: 'info', message })),
  });
}

function reportOf({ folder, changes }: ChangeReport): Report {
  const entries = changes.map((change): ReportEntry => {
    const { level, kind, className, key, location, line } = change;
    const reach = reachOf(change).map(({ label, names }) => `${label}: ${names.join(', ')}.`);
    return {
      path: location.path,
      line,
      severity: SEVERITIES[level],
      code: kind,
      message: readable([`${level}: ${messageOfChange(change)}`, ...reach].join(' ')),
      identity: JSON.stringify([className, key]),
    };
  });
  return { folder, entries, failures: [], codes: CODES };
}

export function githubChanges(report: ChangeReport): string {
  return githubReport(reportOf(report));
}

export function sarifChanges(report: ChangeReport): string {
  return sarifReport(reportOf(report));
}
