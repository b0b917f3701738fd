import {
  ANNOTATION_NAMESPACE,
  checkFailures,
  classesMappedIn,
  diagnose,
  isMappingFile,
  isPhpPath,
  releaseMemory,
  type Diagnostic,
} from '../../../../shared/src/index';
import type { Failure } from '../failures';
import type { SelectedFile, Selection } from './selection';

/** Metadata that goes this soon costs the collector nothing, which saves more than reading a parent again costs. */
const SHORT_LIVED_VALUES = 100;

export interface Inspection {
  readonly diagnostics: readonly Diagnostic[];
  readonly failures: readonly Failure[];
  readonly mappedClasses: number;
  readonly mappingFiles: number;
}

/** The name of a mapped class after those of its ancestors. The rules would scan its file anyway. */
function pedigreeOf({ project, path }: SelectedFile): string {
  const isMapped = isPhpPath(path) && project.files.text(path)?.includes(ANNOTATION_NAMESPACE);
  let pedigree = '';
  for (let info = isMapped ? project.classes.declaredIn(path)[0] : undefined; info; info = info.parent)
    pedigree = `${info.name} ${pedigree}`;
  return pedigree;
}

/** Subclasses follow their parent, whose metadata is then still at hand. */
function byFamily(files: readonly SelectedFile[]): SelectedFile[] {
  return files
    .map((file) => ({ file, pedigree: pedigreeOf(file) }))
    .sort((a, b) => (a.pedigree === b.pedigree ? 0 : a.pedigree < b.pedigree ? -1 : 1))
    .map(({ file }) => file);
}

function failuresOf({ project, path }: SelectedFile): Failure[] {
  return checkFailures(project, path).map((message) => ({ path, message }));
}

/** Runs the rules, and counts what they looked at. */
export function inspect({ files, unreadableFolders }: Selection): Inspection {
  const failures = unreadableFolders.flatMap(failuresOf);
  const classes = new Set<string>();
  let mappingFiles = 0;
  const diagnostics = byFamily(files).flatMap((file) => {
    const { project, path } = file;
    releaseMemory(SHORT_LIVED_VALUES);
    const found = diagnose(project, path);
    const failed = failuresOf(file);
    failures.push(...failed);
    // What made a rule crash could make the count crash too.
    if (failed.length > 0) return found;
    for (const name of classesMappedIn(project, path)) classes.add(`${project.root} ${name}`);
    if (isMappingFile(project, path)) mappingFiles++;
    return found;
  });
  return { diagnostics, failures, mappedClasses: classes.size, mappingFiles };
}
