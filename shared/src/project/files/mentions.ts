import type { Project } from '../project';
import { bitsOf, hasAny } from './fingerprint';

/**
 * A test that spares most files a search through their text. It is true for each file that has one of the words, in
 * any case, and for few others.
 */
export function mayMention(...words: readonly string[]): (project: Project, path: string) => boolean {
  const wanted = words.map(bitsOf);
  return (project, path) => hasAny(project.files.fingerprint(path), wanted);
}
