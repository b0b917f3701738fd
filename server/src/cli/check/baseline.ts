import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { ancestorsOf, isWithin, relativePath } from '../../../../shared/src/index';
import { nodeFileSystem } from '../../node-file-system';
import { absolutePath } from '../paths';
import type { ReportEntry } from '../reports/report';
import { writeBaseline, type Baseline, type Destination, type KnownFault } from './baseline-file';
import type { SelectedFile } from './selection';

/** What a run has checked: its files, and the folder that its paths start from. */
export interface Checked {
  readonly folder: string;
  readonly files: readonly SelectedFile[];
}

const { realPath } = nodeFileSystem;

function folderOf(baselinePath: string): string {
  return realPath(posix.dirname(absolutePath(baselinePath)));
}

/**
 * The folder that a baseline's paths start from. One that was printed, moved, or recorded by the first release
 * does not tell, so it is the folder under which most of its faulty lines are found.
 */
function baseOf({ base, faults }: Baseline, baselinePath: string, { folder, files }: Checked): string {
  const names = new Set(faults.map(({ file }) => file));
  const presentUnder = (start: string): string[] =>
    [...names].filter((name) => existsSync(posix.join(start, name)));
  const recorded = base === undefined ? undefined : posix.join(folderOf(baselinePath), base);
  const here = realPath(folder);
  const isAround = recorded !== undefined && (isWithin(recorded, here) || isWithin(here, recorded));
  if (isAround && (names.size === 0 || presentUnder(recorded).length > 0)) return recorded;

  const fitting = files.flatMap(({ path }) =>
    ancestorsOf(path).filter((start) => names.has(relativePath(start, path))),
  );
  const linesUnder = (start: string): number =>
    faults.filter(({ file, source }) =>
      files[0]?.project.files.text(posix.join(start, file))?.includes(source),
    ).length;
  const candidates = [...new Set([folder, folderOf(baselinePath), ...fitting])];
  const scores = candidates.map(linesUnder);
  return candidates[scores.indexOf(Math.max(...scores))] ?? folder;
}

function keyOf(path: string, code: string, source: string): string {
  return JSON.stringify([realPath(path), code, source]);
}

/** Each known fault excuses one finding, so a copy of it is still reported. */
export function withoutKnown<Entry extends ReportEntry>(
  entries: readonly Entry[],
  baseline: Baseline,
  baselinePath: string,
  checked: Checked,
): Entry[] {
  const base = baseOf(baseline, baselinePath, checked);
  const allowed = new Map<string, number>();
  for (const { file, code, source } of baseline.faults) {
    const key = keyOf(posix.join(base, file), code, source);
    allowed.set(key, (allowed.get(key) ?? 0) + 1);
  }
  return entries.filter(({ path, code, identity }) => {
    const key = keyOf(path, code, identity);
    const left = allowed.get(key) ?? 0;
    allowed.set(key, left - 1);
    return left <= 0;
  });
}

/** What the old baseline knows of files that are there but were not checked this time stays in it. */
export function recordBaseline(
  entries: readonly ReportEntry[],
  destination: Destination,
  checked: Checked,
): void {
  const { path, baseline: old } = destination;
  const oldBase = old ? baseOf(old, path, checked) : checked.folder;
  const renewed = new Set(checked.files.map((file) => realPath(file.path)));
  const kept = (old?.faults ?? []).filter(({ file }) => {
    const place = posix.join(oldBase, file);
    return existsSync(place) && !renewed.has(realPath(place));
  });
  const base = kept.length > 0 ? oldBase : checked.folder;
  const found = entries.map(({ path: place, code, identity }): KnownFault => ({
    file: posix.relative(base, place),
    code,
    source: identity,
  }));
  writeBaseline(destination, {
    ...(path !== '-' && { base: posix.relative(folderOf(path), realPath(base)) || '.' }),
    faults: [...kept, ...found].sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1)),
  });
}
