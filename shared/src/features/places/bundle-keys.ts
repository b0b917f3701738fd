import type { Project } from '../../project/project';
import { timeZoneNames } from '../../runtime/date/zones';
import { bundleKeys, isKeyAvailable, type BundleKey } from '../../setup/bundle/keys';
import { EXTENSION, jsonFlagNames } from '../../setup/bundle/options';
import type { Meaning } from '../sites/site';
import { ITEM, withChildren, type Key } from './keys';

function meaningOf(name: string, { shape, choices, help }: BundleKey): Meaning | undefined {
  if (choices) return { role: 'choice', choices };
  if (name === 'groups') return { role: 'group' };
  if (name === 'default_timezone') return { role: 'choice', choices: timeZoneNames() };
  if (shape === 'flags' && help.includes('JSON_')) return { role: 'choice', choices: jsonFlagNames() };
  // The bundle declares some of its switches as scalars.
  return shape === 'boolean' || help.startsWith('Whether') ? { role: 'boolean' } : undefined;
}

function toKey(project: Project, name: string, key: BundleKey): Key {
  const { shape, help } = key;
  const available = [...key.children].filter(([, child]) => isKeyAvailable(project, child));
  const children = new Map(available.map(([step, child]) => [step, toKey(project, step, child)]));
  if (shape === 'section') return { help, children };
  if (shape === 'named-sections') return { help, named: { key: { help, children } } };
  const leaf = {
    help,
    // Listing the time zones takes a moment, and is rarely needed.
    get value() {
      return meaningOf(name, key);
    },
  };
  return shape === 'list' || shape === 'flags' ? withChildren({ help }, { [ITEM]: leaf }) : leaf;
}

/** The keys of a YAML file that configures the bundle, at its top or for an environment. */
export function bundleKeysIn(project: Project, text: string): Key | undefined {
  if (!text.includes(`${EXTENSION}:`)) return undefined;
  const root = withChildren({ help: '' }, { [EXTENSION]: toKey(project, EXTENSION, bundleKeys) });
  const environments = text.match(/^when@[\w-]+/gm) ?? [];
  return withChildren(root, Object.fromEntries(environments.map((name) => [name, root])));
}
