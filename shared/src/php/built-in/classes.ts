import { scanPhpFile } from '../scan/scan-file';
import type { ClassSummary } from '../summary';
import { expandOutline } from './outline';
import { PHP_CLASSES } from './php-classes';
import { STAND_INS } from './stand-ins';

const BUILT_IN_PATH = '<built-in>';

/** Scanned on first use. */
function table(outline: string): () => ReadonlyMap<string, ClassSummary> {
  let classes: Map<string, ClassSummary> | undefined;
  return () =>
    (classes ??= new Map(
      scanPhpFile(BUILT_IN_PATH, expandOutline(outline)).classes.map((summary) => [
        summary.name.toLowerCase(),
        summary,
      ]),
    ));
}

const phpClasses = table(PHP_CLASSES);
const standIns = table(STAND_INS);

export function isBuiltIn(summary: ClassSummary): boolean {
  return summary.file.path === BUILT_IN_PATH;
}

export function builtInClass(name: string): ClassSummary | undefined {
  return phpClasses().get(name.toLowerCase());
}

/** The outline of a well-known library class, for projects whose `vendor/` is not installed. */
export function standInClass(name: string): ClassSummary | undefined {
  return standIns().get(name.toLowerCase());
}

export function builtInClassNames(): string[] {
  return [...phpClasses().values()].map(({ name }) => name);
}

export function standInNames(): string[] {
  return [...standIns().values()].map(({ name }) => name);
}
