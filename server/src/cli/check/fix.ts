import { readFileSync } from 'node:fs';
import {
  decodeFile,
  diagnose,
  encodeFile,
  releaseMemory,
  withSafeFixes,
  type FixedText,
  type Workspace,
} from '../../../../shared/src/index';
import { causeOf } from '../../system-errors';
import type { Failure } from '../failures';
import { pathFromHere } from '../paths';
import { printMessage } from '../streams';
import { replaceFile } from '../write-file';
import type { SelectedFile } from './selection';

/** A round mends all faults that do not touch each other, so this only stops fixes that undo each other. */
const MAX_ROUNDS = 100;

/** Mends a file in memory, for as long as one fix uncovers another. */
function fixedInMemory(workspace: Workspace, { project, path }: SelectedFile): FixedText | undefined {
  let fixed: FixedText | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = withSafeFixes(project, path, diagnose(project, path));
    if (!next) return fixed;
    fixed = { text: next.text, titles: [...(fixed?.titles ?? []), ...next.titles] };
    workspace.setOverlay(path, next.text);
  }
  throw new Error(`its fixes have not come to an end after ${MAX_ROUNDS} rounds`);
}

function save(path: string, before: string | undefined, after: string): void {
  const old = readFileSync(path);
  const { text, encoding } = decodeFile(old);
  // Another name of the same file has been fixed already.
  if (text === after) return;
  if (text !== before) throw new Error('it has changed on disk in the meantime');
  const [again, bytes] = [encodeFile(text, encoding), encodeFile(after, encoding)];
  if (!bytes || !again || !old.equals(again))
    throw new Error(`it cannot be written as ${encoding.charset} without loss`);
  replaceFile(path, old, bytes);
}

function fixFile(workspace: Workspace, file: SelectedFile): void {
  const { project, path } = file;
  const before = project.files.text(path);
  try {
    const fixed = fixedInMemory(workspace, file);
    if (!fixed) return;
    save(path, before, fixed.text);
    for (const title of fixed.titles) printMessage(`Fixed ${pathFromHere(path)}: ${title}`);
  } finally {
    if (project.files.text(path) !== before) workspace.setOverlay(path, undefined);
  }
}

/** Writes each file once. One that cannot be fixed stays as it is, and its faults are still reported. */
export function applySafeFixes(workspace: Workspace, files: readonly SelectedFile[]): Failure[] {
  return files.flatMap((file) => {
    releaseMemory();
    try {
      fixFile(workspace, file);
      return [];
    } catch (error) {
      return [{ path: file.path, message: `It could not be fixed: ${causeOf(error)}.` }];
    }
  });
}
