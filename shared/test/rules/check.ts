import { allRules } from '../../src/integrations/rules';
import type { Project } from '../../src/project/project';
import { checkedFiles, checkFile } from '../../src/rules/check-file';
import { projectConfig } from '../../src/setup';
import { projectOf } from '../support/project';
import type { Fault } from './case';

/** Every diagnostic of a project. A rule that throws fails the test. */
export function diagnosticsOf(project: Project, rules = allRules) {
  return checkedFiles(project).flatMap((path) =>
    checkFile(project, path, rules, ({ error }) => {
      throw error;
    }),
  );
}

export async function check(files: Record<string, string | Uint8Array>) {
  return diagnosticsOf(
    (await projectOf(files, { exclude: (project) => projectConfig(project).exclude })).project,
  );
}

export const isAlarm = ({ severity }) => severity === 'error' || severity === 'warning';

export const severityOf = ({ code, severity }: Fault) =>
  severity ?? allRules.find((rule) => rule.code === code).severity;
