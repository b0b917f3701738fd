import type { Project } from '../../project/project';
import { entriesOf, keyOf, valueAt } from '../../text/value-node';
import { stringsIn, type Site } from './site';

/** The groups of the default contexts in the bundle's YAML configuration. */
export function bundleSitesIn(project: Project, path: string): Site[] {
  if (!/\.ya?ml$/.test(path) || !project.files.text(path)?.includes('default_context')) return [];
  const root = project.files.yaml(path)?.root;
  const environments = entriesOf(root).filter((entry) => keyOf(entry)?.startsWith('when@'));
  return [root, ...environments.map((entry) => entry.value)]
    .map((section) => valueAt(section, 'jms_serializer'))
    .flatMap((config) => [config, ...entriesOf(valueAt(config, 'instances')).map((entry) => entry.value)])
    .flatMap((config) => entriesOf(valueAt(config, 'default_context')))
    .flatMap((context) => stringsIn(valueAt(context.value, 'groups')))
    .map((string) => ({ role: 'group', path, string }));
}
