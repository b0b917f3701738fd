import { derivedByKey } from '../../incremental/derived';
import type { Project } from '../../project/project';
import type { ConfigBlock } from './config-block';
import { phpBlocks } from './php-blocks';
import { xmlBlocks } from './xml-blocks';
import { yamlBlocks } from './yaml-blocks';

/** What a configuration file says, for every environment. */
export const blocksIn = derivedByKey((project: Project, path): readonly ConfigBlock[] => {
  if (path.endsWith('.php')) return phpBlocks(project, path);
  if (path.endsWith('.xml')) return xmlBlocks(path, project.files.xml(path)?.root);
  return /\.ya?ml$/.test(path) ? yamlBlocks(path, project.files.yaml(path)?.root) : [];
});
