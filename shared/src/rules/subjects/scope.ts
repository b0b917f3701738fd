import { scopeAt } from '../../php/names';
import type { NameScope } from '../../php/summary';
import type { CheckedFile } from '../rule';

/** The namespace and imports at an offset of a PHP file. */
export function scopeIn({ project, path }: CheckedFile, offset: number): NameScope | undefined {
  const file = path.endsWith('.php') ? project.files.php(path) : undefined;
  return file && scopeAt(file, offset);
}
