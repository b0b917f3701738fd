import type { Project } from '../../project/project';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { winningOption } from '../../setup/symfony/parameters';
import type { ValueNode } from '../../text/value-node';

/** The value that wins for an option under `framework`, with its container parameters replaced. */
export function frameworkOption(
  project: Project,
  environment: string,
  ...names: readonly string[]
): ValueNode | undefined {
  return winningOption(project, environment, loadedBlocks(project, 'framework', environment), names);
}

/** Without the framework, a route's `%name%` is plain text and no request gives it a locale. */
export function usesFramework({ composer }: Project): boolean {
  return ['symfony/framework-bundle', 'symfony/symfony'].some((name) => composer.has(name) === 'yes');
}
