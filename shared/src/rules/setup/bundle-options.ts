import { mayMention } from '../../project/files/mentions';
import { type BundleKey, bundleKeys, isKeyAvailable } from '../../setup/bundle/keys';
import { EXTENSION } from '../../setup/bundle/options';
import { optionName, type ConfigBlock } from '../../setup/symfony/config-block';
import { blocksIn } from '../../setup/symfony/blocks';
import { BUNDLE, versionsOf } from '../../setup/versions';
import { entriesOf, textOf, valueAt, type ValueNode } from '../../text/value-node';
import type { CheckedFile } from '../rule';
import { perCheck } from '../subjects/per-check';

const mayMentionBundle = mayMention('jms_serializer', 'jms-serializer', 'JmsSerializerConfig');
const MENTIONS_BUNDLE = /jms[-_]serializer|JmsSerializerConfig/;

/** One key that a file writes below `jms_serializer`. */
export interface WrittenOption {
  readonly name: string;
  /** From the root, with dots. */
  readonly parentPath: string;
  readonly parent: BundleKey;
  /** Undefined when no version of the bundle has it. */
  readonly key: BundleKey | undefined;
  readonly nameNode: ValueNode;
  readonly value: ValueNode;
}

/** The keys of the 0.x bundles changed with every release, so they are not checked. */
export const bundleBlocksIn = perCheck(({ project, path, text }): ConfigBlock[] => {
  if (!mayMentionBundle(project, path) || !MENTIONS_BUNDLE.test(text)) return [];
  if (versionsOf(project, BUNDLE)?.lowest.major === 0) return [];
  return blocksIn(project, path).filter((block) => block.section === EXTENSION);
});

/** What stands below a key that the project's bundle lacks is left out: that key is the one mistake. */
export function writtenOptions(file: CheckedFile): WrittenOption[] {
  const blocks = bundleBlocksIn(file);
  if (blocks.length === 0) return [];
  const below = (parent: BundleKey, parentPath: string, node: ValueNode): WrittenOption[] =>
    entriesOf(node).flatMap((entry) => {
      const name = optionName(entry);
      if (name === undefined || !entry.key) return [];
      const key =
        parent.children.get(name) ?? [...parent.children.values()].find(({ singular }) => singular === name);
      const option = { name, parentPath, parent, key, nameNode: entry.key, value: entry.value };
      if (!key || !isKeyAvailable(file.project, key)) return [option];
      return [
        option,
        ...sectionsIn(key, entry.value).flatMap((section) => below(key, `${parentPath}.${name}`, section)),
      ];
    });
  return blocks.flatMap((block) => below(bundleKeys, EXTENSION, block.node));
}

function sectionsIn(key: BundleKey, value: ValueNode): ValueNode[] {
  if (key.shape === 'section') return [value];
  if (key.shape !== 'named-sections') return [];
  // XML has no list of one, so a lone item stands in the list's place.
  const isLoneItem = ['path', 'name'].some((name) => textOf(valueAt(value, name)) !== undefined);
  return isLoneItem ? [value] : entriesOf(value).map((entry) => entry.value);
}
