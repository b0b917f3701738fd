import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { isKeyAvailable } from '../../setup/bundle/keys';
import { EXTENSION } from '../../setup/bundle/options';
import { locate } from '../../text/span';
import { didYouMean } from '../../text/suggest';
import { textOf, type ValueNode } from '../../text/value-node';
import { nearestName } from '../advice/wording';
import type { Fix } from '../diagnostic';
import { renameKey } from '../fixes/rename-key';
import { type CheckedFile, onlyIf, type Rule } from '../rule';
import { bundleBlocksIn, type WrittenOption, writtenOptions } from './bundle-options';
import { misspeltRootKeys } from './misspelt-root-keys';

export const bundleUnknownKey: Rule = {
  code: 'bundle-unknown-key',
  severity: 'error',
  what: "A key under `jms_serializer` that the project's version of the bundle does not have, or a misspelling of `jms_serializer` itself in a YAML file that the kernel loads.",
  why: 'Symfony refuses to build the container, in every environment that loads the file.',
  example: {
    language: 'yaml',
    wrong: 'jms_serializer:\n    visitors:\n        json: { options: JSON_PRETTY_PRINT }',
    right: 'jms_serializer:\n    visitors:\n        json_serialization: { options: JSON_PRETTY_PRINT }',
  },
  check: onlyIf(
    (file) => /\.ya?ml$/.test(file.path) || bundleBlocksIn(file).length > 0,
    function* (file) {
      for (const { key } of misspeltRootKeys(file)) {
        if (!key) continue;
        yield {
          location: locate(file.path, key),
          message: `No bundle reads "${textOf(key)}", so the container cannot be built.${didYouMean(EXTENSION)}`,
          fixes: () => renameFix(file, key, EXTENSION),
        };
      }
      for (const option of writtenOptions(file)) {
        const { name, key, parentPath, nameNode } = option;
        if (key && isKeyAvailable(file.project, key)) continue;
        const replacement = key ? key.replacedBy : nearestName(name, siblingsOf(file.project, option));
        yield {
          location: locate(file.path, nameNode),
          message: `"${name}" is not an option under "${parentPath}", so the container cannot be built.${adviceFor(file.project, option, replacement)}`,
          fixes: () =>
            replacement && option.parent.children.has(replacement)
              ? renameFix(file, nameNode, replacement)
              : [],
        };
      }
    },
  ),
};

function siblingsOf(project: Project, { parent }: WrittenOption): string[] {
  return [...parent.children].filter(([, key]) => isKeyAvailable(project, key)).map(([name]) => name);
}

function adviceFor(project: Project, option: WrittenOption, replacement: string | undefined): string {
  const { key } = option;
  if (key?.until !== undefined) {
    return ` It is gone since version ${key.until + 1} of the bundle: ${replacement ? `use "${replacement}"` : 'remove it'}.`;
  }
  if (key) return ` It needs version ${key.since} of the bundle or a later one.`;
  return didYouMean(replacement) || ` The options there are ${siblingsOf(project, option).join(', ')}.`;
}

function renameFix(file: CheckedFile, nameNode: ValueNode, newText: string): Fix[] {
  return isPhpPath(file.path) ? [] : renameKey(file, nameNode.start, newText);
}
