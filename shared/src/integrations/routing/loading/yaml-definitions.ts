import { entriesOf, keyOf, type ValueNode } from '../../../text/value-node';
import type { Definition } from './definition';

const WHEN = 'when@';

export function yamlDefinitions(root: ValueNode | undefined, environment?: string): Definition[] {
  return entriesOf(root).flatMap((entry) => {
    const name = keyOf(entry) ?? '';
    if (name.startsWith(WHEN) && environment === undefined)
      return yamlDefinitions(entry.value, name.slice(WHEN.length));
    return [{ name, nameSpan: entry.key ?? entry.value, config: entry.value, environment }];
  });
}
