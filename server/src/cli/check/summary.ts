import { usesJms, type Workspace } from '../../../../shared/src/index';
import { NO_JMS } from '../../setup-text';
import { SEVERITIES, type Report } from '../reports/report';
import type { Inspection } from './inspect';
import type { Selection } from './selection';

function counted(count: number, one: string, several = `${one}s`): string {
  return `${count} ${count === 1 ? one : several}`;
}

function whyNothing(workspace: Workspace): string {
  const projects = workspace.projects();
  return projects.length > 0 && !projects.some(usesJms)
    ? NO_JMS
    : 'The paths hold no PHP, YAML or XML file of a project that uses JMS, apart from excluded ones.';
}

/** The closing line. Only a run that looked at something, and at all of it, says that there are no faults. */
export function summaryOf(
  { entries, failures }: Report,
  workspace: Workspace,
  { files, ignored }: Selection,
  { mappedClasses, mappingFiles }: Inspection,
): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = entries.filter((entry) => entry.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  });
  const found = counts.length > 0 ? `Found ${counts.join(', ')}.` : '';
  if (failures.length > 0)
    return `${found} The check is incomplete: ${counted(failures.length, 'step')} failed.`.trim();
  if (found) return found;
  const skipped = ignored > 0 ? ` Skipped ${counted(ignored, 'file')} that git ignores.` : '';
  if (files.length === 0) return `Nothing was checked.${skipped || ` ${whyNothing(workspace)}`}`;
  const checked = `${counted(mappedClasses, 'class', 'classes')} and ${counted(mappingFiles, 'mapping file')}`;
  return `No faults found. Checked ${checked}.${skipped}`;
}
