import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import { versionsOf } from '../../setup/versions';
import type { Finding } from '../rule';

const YAML_PACKAGES = ['symfony/yaml', 'symfony/symfony', 'symfony/framework-bundle'];
const ONCE_TOLERATED = /reserved indicator|unknown escape character|colon must be followed/;

/** The milder finding for a YAML fault that Symfony 2 and 3 let pass, in a project that may run on them. */
export function onOldParser(
  project: Project,
  { location, message }: Pick<Finding, 'location' | 'message'>,
): Finding | undefined {
  if (!mayHaveOldParser(project)) return undefined;
  if (message.startsWith('Duplicate key')) {
    const effect = 'Symfony 2 and 3 ignore this second entry, and later versions throw. Merge the two.';
    return { location, message: `${message} ${effect}`, severity: 'warning' };
  }
  return ONCE_TOLERATED.test(message)
    ? { location, message: `${message} Newer versions of Symfony throw on this.`, severity: 'info' }
    : undefined;
}

function mayHaveOldParser(project: Project): boolean {
  const majors = YAML_PACKAGES.flatMap((name) => versionsOf(project, name)?.lowest.major ?? []);
  const [major] = majors.filter((each) => each > 0);
  return major === undefined ? metadataSettings(project).jmsVersion.major < 2 : major < 4;
}
