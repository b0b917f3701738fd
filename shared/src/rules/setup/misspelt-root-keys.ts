import { distance } from 'fastest-levenshtein';
import type { Project } from '../../project/project';
import { bundleKeys } from '../../setup/bundle/keys';
import { EXTENSION } from '../../setup/bundle/options';
import { bundles } from '../../setup/symfony/bundles';
import { optionName } from '../../setup/symfony/config-block';
import { applicationConfigFiles } from '../../setup/symfony/configuration';
import { applicationFiles } from '../../setup/test-code';
import { type Entry, entriesOf, keyOf } from '../../text/value-node';
import type { CheckedFile } from '../rule';

const MAY_MISSPELL = /\b(?!jms_serializer\b)j(?:ms|sm)[\w-]{8,14}['"]?\s*:/i;
const MAX_EDITS = 2;

/** The sections of a YAML file of the kernel that are meant for the bundle, and that no extension reads. */
export function misspeltRootKeys({ project, path, text }: CheckedFile): Entry[] {
  if (!/\.ya?ml$/.test(path) || !MAY_MISSPELL.test(text) || !applicationConfigFiles(project).has(path))
    return [];
  return entriesOf(project.files.yaml(path)?.root)
    .flatMap((entry) => (keyOf(entry)?.startsWith('when@') ? entriesOf(entry.value) : [entry]))
    .filter((entry) => isMeantForBundle(entry) && !mayBeAlias(project, keyOf(entry) ?? ''));
}

function isMeantForBundle(entry: Entry): boolean {
  const key = keyOf(entry) ?? '';
  return (
    key !== EXTENSION &&
    /^j(ms|sm)/i.test(key) &&
    distance(key.toLowerCase(), EXTENSION) <= MAX_EDITS &&
    entriesOf(entry.value).some((option) => bundleKeys.children.has(optionName(option) ?? ''))
  );
}

/** An extension is named after its bundle, unless its code gives another alias. */
function mayBeAlias(project: Project, key: string): boolean {
  const namesake = `${key.replaceAll('_', '')}bundle`.toLowerCase();
  return (
    bundles(project).some(({ name }) => name !== 'JMSSerializerBundle' && name.toLowerCase() === namesake) ||
    applicationFiles(project, `'${key}'`, `"${key}"`).some((path) => path.endsWith('.php'))
  );
}
