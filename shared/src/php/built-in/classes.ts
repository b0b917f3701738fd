import { scanPhpFile } from '../scan/scan-file';
import type { ClassSummary } from '../summary';
import { HATEOAS_CLASSES } from './hateoas-classes';
import { expandOutline } from './outline';
import { PHP_CLASSES } from './php-classes';
import { STAND_INS } from './stand-ins';

const BUILT_IN_PATH = '<built-in>';
const HATEOAS_PATH = '<hateoas>';

/** Scanned on first use. */
function table(path: string, source: () => string): () => ReadonlyMap<string, ClassSummary> {
  let classes: Map<string, ClassSummary> | undefined;
  return () =>
    (classes ??= new Map(
      scanPhpFile(path, source()).classes.map((summary) => [summary.name.toLowerCase(), summary]),
    ));
}

const phpClasses = table(BUILT_IN_PATH, () => expandOutline(PHP_CLASSES));
const standIns = table(BUILT_IN_PATH, () => expandOutline(STAND_INS));
const hateoasClasses = table(HATEOAS_PATH, () => HATEOAS_CLASSES);

export function isBuiltIn(summary: ClassSummary): boolean {
  return summary.file.path === BUILT_IN_PATH;
}

/** Whether a path is that of stand-ins, which no editor can open. */
export function isStandInPath(path: string): boolean {
  return path === BUILT_IN_PATH || path === HATEOAS_PATH;
}

export function builtInClass(name: string): ClassSummary | undefined {
  return phpClasses().get(name.toLowerCase());
}

/** The outline of a well-known library class, for projects whose `vendor/` is not installed. */
export function standInClass(name: string): ClassSummary | undefined {
  const key = name.toLowerCase();
  return (key.startsWith('hateoas\\') ? hateoasClasses() : standIns()).get(key);
}

export function builtInClassNames(): string[] {
  return [...phpClasses().values()].map(({ name }) => name);
}

export function standInNames(): string[] {
  return [...standIns().values()].map(({ name }) => name);
}
