import { entriesOf, keyOf, type ValueNode } from '../../text/value-node';
import type { ConfigBlock } from './config-block';

const WHEN = 'when@';

export function yamlBlocks(path: string, root: ValueNode | undefined, environment?: string): ConfigBlock[] {
  return entriesOf(root).flatMap((entry) => {
    const section = keyOf(entry);
    if (section === undefined) return [];
    if (section.startsWith(WHEN) && environment === undefined)
      return yamlBlocks(path, entry.value, section.slice(WHEN.length));
    return [{ section, path, node: entry.value, environment }];
  });
}
