import type { Project } from '../../project/project';
import { optionAt } from '../../setup/symfony/config-block';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { resolveParameters } from '../../setup/symfony/parameters';
import type { ValueNode } from '../../text/value-node';

/** The value that wins for an option under `framework`, with its container parameters replaced. */
export function frameworkOption(
  project: Project,
  environment: string,
  ...names: readonly string[]
): ValueNode | undefined {
  const block = loadedBlocks(project, 'framework', environment).findLast(({ node }) =>
    optionAt(node, ...names),
  );
  const value = optionAt(block?.node, ...names);
  return block && value && resolveParameters(project, environment, block.path, value);
}

/** Without the framework, a route's `%name%` is plain text and no request gives it a locale. */
export function usesFramework({ composer }: Project): boolean {
  return ['symfony/framework-bundle', 'symfony/symfony'].some((name) => composer.has(name) === 'yes');
}
