import type { Project } from '../../project/project';
import { EXTENSION } from '../../setup/bundle/options';
import { blocksIn } from '../../setup/symfony/blocks';
import { optionAt } from '../../setup/symfony/config-block';
import { entriesOf } from '../../text/value-node';
import { stringsIn, type Site } from './site';

/** The groups of the default contexts in the bundle's configuration. */
export function bundleSitesIn(project: Project, path: string): Site[] {
  if (!/default[_-]?context/i.test(project.files.text(path) ?? '')) return [];
  return blocksIn(project, path)
    .filter((block) => block.section === EXTENSION)
    .map((block) => block.node)
    .flatMap((config) => {
      // XML makes a list of its `instances` only when there are several.
      const instances = optionAt(config, 'instances');
      return [config, instances, ...entriesOf(instances).map((entry) => entry.value)];
    })
    .flatMap((config) => entriesOf(optionAt(config, 'default_context')))
    .flatMap((context) => ['groups', 'group'].flatMap((name) => stringsIn(optionAt(context.value, name))))
    .map((string) => ({ role: 'group', path, string }));
}
