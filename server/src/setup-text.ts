import { describeSetup, usesJms } from '../../shared/src/index';
import type { Project } from '../../shared/src/project/project';

export const NO_JMS =
  'No project here uses JMS Serializer: no composer.json requires it and no PHP file mentions it.';

export function setupText(projects: readonly Project[]): string {
  return (
    projects
      .filter(usesJms)
      .map((project) => describeSetup(project).text.trimEnd())
      .join('\n\n') || NO_JMS
  );
}
