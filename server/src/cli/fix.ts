import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  applyEdits,
  decodeFile,
  encodeFile,
  messageOf,
  type Diagnostic,
  type FileChange,
  type Fix,
  type Workspace,
} from '../../../shared/src/index';

/** Far more than any file has faults; it only stops fixes that undo each other. */
const MAX_ROUNDS = 500;

function pathsOf({ changes }: Fix): string[] {
  return changes.flatMap((change) =>
    change.kind === 'rename' ? [change.path, change.newPath] : [change.path],
  );
}

function apply(change: FileChange): void {
  const { path } = change;
  if (change.kind === 'delete') return rmSync(path);
  if (change.kind === 'edit') {
    const { text, encoding } = decodeFile(readFileSync(path));
    const bytes = encodeFile(applyEdits(text, change.edits), encoding);
    if (!bytes) throw new Error(`the new text cannot be written as ${encoding.charset}`);
    return writeFileSync(path, bytes);
  }
  const target = change.kind === 'rename' ? change.newPath : path;
  if (existsSync(target)) throw new Error(`${target} exists already`);
  mkdirSync(dirname(target), { recursive: true });
  if (change.kind === 'rename') renameSync(path, target);
  else writeFileSync(path, change.text);
}

/** Applies one fix to each file in a round, since a fix's offsets hold only for the text that it was made for. */
export function applySafeFixes(workspace: Workspace, diagnoseAll: () => readonly Diagnostic[]): void {
  const failed = new Set<string>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const touched = new Set<string>();
    for (const { location, fixes } of diagnoseAll()) {
      const fix = touched.has(location.path) ? undefined : fixes?.().find(({ safe }) => safe);
      if (!fix || pathsOf(fix).some((path) => touched.has(path) || failed.has(path))) continue;
      for (const path of pathsOf(fix)) touched.add(path);
      try {
        fix.changes.forEach(apply);
        console.error(`Fixed ${location.path}: ${fix.title}`);
      } catch (error) {
        for (const path of pathsOf(fix)) failed.add(path);
        console.error(`Could not fix ${location.path}: ${messageOf(error)}`);
      }
    }
    if (touched.size === 0) return;
    workspace.filesChanged([...touched]);
  }
}
