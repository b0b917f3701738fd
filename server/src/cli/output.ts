import {
  lineNumberAt,
  toBytes,
  type Location,
  type Note,
  type PreviewResult,
  type Project,
} from '../../../shared/src/index';
import { EXIT } from './command';
import { pathFromHere } from './paths';
import { printMessage, writeOutput } from './streams';

export function placeOf(project: Project, location: Location | undefined): string {
  if (!location) return '';
  const line = lineNumberAt(project.files.text(location.path) ?? '', location.start);
  return ` (${pathFromHere(location.path)}:${line})`;
}

export function printOutput(text: string): void {
  writeOutput(toBytes(text));
  if (!text.endsWith('\n')) writeOutput('\n');
}

export function printNotes(project: Project, notes: readonly Note[]): void {
  for (const { kind, message, location } of notes)
    printMessage(`${kind}: ${message}${placeOf(project, location)}`);
}

/** Returns the exit status. */
export function printResult(project: Project, { output, error, notes }: PreviewResult): number {
  if (output !== undefined) printOutput(output);
  if (error) printMessage(`${error.exception}: ${error.message}${placeOf(project, error.location)}`);
  printNotes(project, notes);
  return error ? EXIT.faults : EXIT.ok;
}
