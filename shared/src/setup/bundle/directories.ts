import { childPath, resolvePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { locate } from '../../text/span';
import { entriesOf, flagOf, isNull, keyOf, textOf, type ValueNode } from '../../text/value-node';
import type { SerializerSetup } from '../serializer-setup';
import { bundlePath, bundles } from '../symfony/bundles';
import { optionAt } from '../symfony/config-block';
import type { BundleOptions, OptionValue } from './options';

const CONVENTIONAL_DIRECTORIES = ['Resources/config/serializer', 'config/serializer'];

/** One item of `metadata.directories`. */
export interface DirectoryOption {
  readonly name: string | undefined;
  readonly node: ValueNode;
  readonly file: string;
}

export function directoryOptions(options: BundleOptions): DirectoryOption[] {
  return options
    .all('metadata.directories', 'metadata.directory')
    .flatMap(({ node, location }: OptionValue) => {
      const isLoneItem = node.kind !== 'array' || optionAt(node, 'path')?.kind === 'string';
      return (isLoneItem ? [{ value: node }] : entriesOf(node)).map((entry) => ({
        name: textOf(optionAt(entry.value, 'name')) ?? keyOf(entry),
        node: entry.value,
        file: location.path,
      }));
    });
}

/** Undefined for a bundle that is not installed. A relative path is taken from the root, as the console takes it. */
export function directoryPath(project: Project, written: string): string | undefined {
  return written.startsWith('@') ? bundlePath(project, written) : resolvePath(project.root, written);
}

export function addDirectories(setup: SerializerSetup, options: BundleOptions): void {
  if (flagOf(options.last('metadata.auto_detection')?.node) !== false) addDetected(setup, options.project);

  // Items of one name are merged, option by option.
  const merged = new Map<string | DirectoryOption, DirectoryOption[]>();
  for (const item of directoryOptions(options))
    merged.set(item.name ?? item, [...(merged.get(item.name ?? item) ?? []), item]);
  for (const items of merged.values()) addConfigured(setup, options.project, items);
}

function addDetected(setup: SerializerSetup, project: Project): void {
  for (const { namespace, directory } of bundles(project)) {
    const candidates =
      directory === undefined ? [] : CONVENTIONAL_DIRECTORIES.map((name) => childPath(directory, name));
    const path = candidates.find((candidate) => project.files.kindOf(candidate) === 'directory');
    if (path) setup.addDirectory({ prefix: namespace, path });
  }
}

function addConfigured(setup: SerializerSetup, project: Project, items: readonly DirectoryOption[]): void {
  const item = items.findLast(({ node }) => optionAt(node, 'path') || node.kind === 'unknown');
  if (!item) return;
  const pathNode = optionAt(item.node, 'path') ?? item.node;
  const prefixNode = items
    .map(({ node }) => optionAt(node, 'namespace_prefix'))
    .findLast((node) => node && !isNull(node));
  const [written, prefix] = [textOf(pathNode), prefixNode ? textOf(prefixNode) : ''];
  const origin = locate(item.file, pathNode);
  if (written === undefined || prefix === undefined) {
    setup.addUnknown('directories', 'A metadata directory is computed at run time.', origin);
    return;
  }
  const path = directoryPath(project, written);
  if (path !== undefined) setup.addDirectory({ prefix: prefix.replace(/\\+$/, ''), path, origin });
  else setup.addUnknown('bundle-directory', `${written} is in a bundle that is not installed.`, origin);
}
