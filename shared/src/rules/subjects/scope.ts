import type { NameScope } from '../../php/summary';
import type { CheckedFile } from '../rule';

/** The namespace and imports at an offset of a PHP file. */
export function scopeAt({ project, path }: CheckedFile, offset: number): NameScope | undefined {
  return path.endsWith('.php')
    ? project.files.php(path)?.scopes.findLast(({ start }) => start <= offset)
    : undefined;
}
