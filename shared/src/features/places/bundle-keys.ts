import type { Project } from '../../project/project';
import { timeZoneNames } from '../../runtime/date/zones';
import { bundleKeys, isKeyAvailable, type BundleKey } from '../../setup/bundle/keys';
import { EXTENSION, jsonFlagNames } from '../../setup/bundle/options';
import type { Meaning } from '../sites/site';
import { ITEM, withChildren, type Key } from './keys';

const XML_NAMESPACE = /xmlns(?::([\w.-]+))?\s*=\s*['"][^'"]*\/jms[_-]serializer['"]/;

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
export function bundleKeysInYaml(project: Project, text: string): Key | undefined {
  if (!text.includes(`${EXTENSION}:`)) return undefined;
  const root = withChildren({ help: '' }, { [EXTENSION]: toKey(project, EXTENSION, bundleKeys) });
  const environments = text.match(/^when@[\w-]+/gm) ?? [];
  return withChildren(root, Object.fromEntries(environments.map((name) => [name, root])));
}

/** The keys of the array that PHP code gives to the bundle. */
export function bundleKeysInPhp(project: Project, text: string): Key | undefined {
  return text.includes(EXTENSION) ? toKey(project, EXTENSION, bundleKeys) : undefined;
}

/** A value is an attribute. A section is an element, and so is each item of a list, under its singular name. */
function toXmlKey(project: Project, prefix: string, section: BundleKey): Key {
  const available = [...section.children].filter(([, child]) => isKeyAvailable(project, child));
  const children = available.map(([name, child]): [string, Key] => {
    const { shape, help, singular = name } = child;
    const written = singular.replaceAll('_', '-');
    if (shape === 'section') return [prefix + written, toXmlKey(project, prefix, child)];
    if (shape === 'named-sections')
      return [prefix + written, { ...toXmlKey(project, prefix, child), repeats: true, needs: 'name' }];
    const value = meaningOf(name, child);
    return shape === 'list' || shape === 'flags'
      ? [prefix + written, { help, value, repeats: true, holdsText: true }]
      : [`@${written}`, { help, value }];
  });
  return { help: section.help, children: new Map(children) };
}

/** The keys of an XML file that declares the bundle's namespace, at its top or for an environment. */
export function bundleKeysInXml(project: Project, text: string): Key | undefined {
  const declaration = XML_NAMESPACE.exec(text);
  if (!declaration) return undefined;
  const prefix = declaration[1] ? `${declaration[1]}:` : '';
  const config = toXmlKey(project, prefix, bundleKeys);
  const sections = withChildren({ help: '' }, { [`${prefix}config`]: config });
  const container = withChildren(sections, {
    when: { ...sections, help: 'What counts in one environment only.', repeats: true, needs: 'env' },
  });
  return { help: '', named: { key: container } };
}
