import type { Project } from '../../project/project';
import { compareVersions, versionsOf } from '../../setup/versions';

const PACKAGES = ['symfony/routing', 'symfony/framework-bundle', 'symfony/symfony'];

/** Whether the project may run this version of Symfony's routing or a later one. */
export function routingIsAtLeast(project: Project, major: number, minor: number): boolean {
  const range = PACKAGES.map((name) => versionsOf(project, name)).find((each) => each !== undefined);
  return !range || compareVersions(range.highest, { major, minor }) >= 0;
}
