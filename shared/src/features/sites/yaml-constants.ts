import type { Project } from '../../project/project';
import { entriesOf, type ValueNode } from '../../text/value-node';
import type { Site } from './site';

function constantSites(path: string, node: ValueNode | undefined): Site[] {
  const tag = node?.kind === 'unknown' && node.tag?.name === '!php/const' ? node.tag : undefined;
  if (tag?.value.kind === 'string') return [{ role: 'constant', path, string: tag.value.string }];
  return entriesOf(node).flatMap(({ key, value }) => [
    ...constantSites(path, key),
    ...constantSites(path, value),
  ]);
}

/** Each `!php/const Class::NAME`, of which declarations keep only the value. */
export function yamlConstantsIn(project: Project, path: string): Site[] {
  const mayHaveAny = /\.ya?ml$/.test(path) && project.files.text(path)?.includes('!php/const');
  return mayHaveAny ? constantSites(path, project.files.yaml(path)?.root) : [];
}
