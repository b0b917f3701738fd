import type { Project } from '../../project/project';
import { EXTENSION } from '../../setup/bundle/options';
import { yamlBlocks } from '../../setup/symfony/yaml-blocks';
import { entriesOf, valueAt } from '../../text/value-node';
import { stringsIn, type Site } from './site';

/** The groups of the default contexts in the bundle's YAML configuration. */
export function bundleSitesIn(project: Project, path: string): Site[] {
  if (!/\.ya?ml$/.test(path) || !project.files.text(path)?.includes('default_context')) return [];
  return yamlBlocks(path, project.files.yaml(path)?.root)
    .filter((block) => block.section === EXTENSION)
    .map((block) => block.node)
    .flatMap((config) => [config, ...entriesOf(valueAt(config, 'instances')).map((entry) => entry.value)])
    .flatMap((config) => entriesOf(valueAt(config, 'default_context')))
    .flatMap((context) => stringsIn(valueAt(context.value, 'groups')))
    .map((string) => ({ role: 'group', path, string }));
}
