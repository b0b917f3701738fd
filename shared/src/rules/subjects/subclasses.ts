import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';

/** Whether a value that is declared with this class may well be of a subclass. */
export function mayBeExtended(project: Project, { name, summary, builtIn }: ClassInfo): boolean {
  if (summary.final || summary.kind === 'enum') return false;
  if (summary.abstract || summary.kind !== 'class' || builtIn) return true;
  const short = shortName(name);
  const extension = new RegExp(String.raw`\bextends\s+(?:[\w\\]*\\)?${short}\b|\\${short}\s+as\b`, 'i');
  return project.filesMentioning(short).some((path) => extension.test(project.files.text(path) ?? ''));
}
