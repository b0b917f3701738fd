import { childPath } from '../project/paths';
import type { Comparison } from './model';
import { isChanged } from './scope/changed-files';

/** A package's classes are read from the disk whatever the revision, so their changes cannot be seen. */
export function packageNote(comparison: Comparison): string | undefined {
  const { root, composer } = comparison.after;
  if (!isChanged(comparison, childPath(root, 'composer.lock'))) return undefined;
  const source = composer.vendorDirectory
    ? 'the installed vendor/ serves both sides'
    : 'vendor/ is not installed';
  return `composer.lock differs, but ${source}: what has changed inside packages is not compared.`;
}
