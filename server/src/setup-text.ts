import { describeSetup, usesJms, type Project } from '../../shared/src/index';

export const NO_JMS =
  'No project here uses JMS Serializer: Composer does not list it, and no mapping for it was found.';

export function setupText(projects: readonly Project[]): string {
  return (
    projects
      .filter(usesJms)
      .map((project) => describeSetup(project).text.trimEnd())
      .join('\n\n') || NO_JMS
  );
}
