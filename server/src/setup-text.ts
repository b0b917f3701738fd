import { describeSetup, usesJms, type Project } from '../../shared/src/index';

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
