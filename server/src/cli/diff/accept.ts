import { existsSync, readFileSync } from 'node:fs';
import { childPath, decodeFile, InvalidRequest, type ChangeLevel } from '../../../../shared/src/index';
import { acceptanceOf, ACCEPTED_FILE, withAccepted, type Acceptance } from '../../changes/accepted';
import { causeOf } from '../../system-errors';
import { CannotRun } from '../command';
import { jsonText } from '../escape';
import { pathFromHere } from '../paths';
import { printMessage } from '../streams';
import { createFile, replaceFile } from '../write-file';
import type { ChangeReport } from './compare';

function addTo(path: string, entries: readonly Acceptance[]): void {
  try {
    const old = existsSync(path) ? readFileSync(path) : undefined;
    const bytes = Buffer.from(jsonText(withAccepted(path, old && decodeFile(old).text, entries)));
    if (old) replaceFile(path, old, bytes);
    else createFile(path, bytes);
  } catch (error) {
    throw error instanceof InvalidRequest
      ? error
      : new CannotRun(`Cannot write "${path}": ${causeOf(error)}.`);
  }
}

/** Adds the changes of these levels to their projects' files, and gives the report as it is then. */
export function acceptChanges(
  report: ChangeReport,
  levels: readonly ChangeLevel[],
  reason: string,
): ChangeReport {
  const failing = report.changes.filter(({ level }) => levels.includes(level));
  if (failing.length === 0)
    printMessage('No change fails at this level, so none is accepted. See --fail-on.');
  for (const root of new Set(failing.map((change) => change.root))) {
    const path = childPath(root, ACCEPTED_FILE);
    const entries = failing
      .filter((change) => change.root === root)
      .map((change) => acceptanceOf(change, reason));
    addTo(path, entries);
    printMessage(`Added ${entries.length} to ${pathFromHere(path)}. Commit it together with the change.`);
  }
  return {
    ...report,
    changes: report.changes.filter((change) => !failing.includes(change)),
    accepted: [...report.accepted, ...failing.map((change) => ({ ...change, reason }))],
  };
}
