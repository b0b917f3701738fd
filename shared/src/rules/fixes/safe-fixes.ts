import { harmOf } from '../../metadata/writers/trial/harm';
import type { Project } from '../../project/project';
import { applyEdits, type TextEdit } from '../../text/edit';
import type { Diagnostic } from '../diagnostic';

interface SafeFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface FixedText {
  readonly text: string;
  /** Of the fixes that made it. */
  readonly titles: readonly string[];
}

function safeFixOf({ location, untriedFixes }: Diagnostic): SafeFix[] {
  const fix = untriedFixes?.().find(({ safe }) => safe);
  const [change, ...others] = fix?.changes ?? [];
  const staysInFile = change?.kind === 'edit' && change.path === location.path && others.length === 0;
  return fix && staysInFile ? [{ title: fix.title, edits: change.edits }] : [];
}

/** Those that can be applied together. The others wait until the file has been checked again. */
function apart(fixes: readonly SafeFix[]): SafeFix[] {
  const taken: TextEdit[] = [];
  return fixes.filter(({ edits }) => {
    const isFree = !edits.some((edit) =>
      taken.some((other) => edit.start <= other.end && other.start <= edit.end),
    );
    if (isFree) taken.push(...edits);
    return isFree;
  });
}

/** A file's text after safe fixes of its diagnostics, as many as fit at once. Undefined when there is none. */
export function withSafeFixes(
  project: Project,
  path: string,
  diagnostics: readonly Diagnostic[],
): FixedText | undefined {
  const editsOf = (fixes: readonly SafeFix[]): TextEdit[] => fixes.flatMap(({ edits }) => edits);
  const isHarmless = (fixes: readonly SafeFix[]): boolean =>
    !harmOf(project, [{ kind: 'edit', path, edits: editsOf(fixes) }]);
  // One trial for all of them is the rule; halving finds the rare one that does harm.
  const harmless = (fixes: readonly SafeFix[]): readonly SafeFix[] => {
    const together = apart(fixes);
    if (fixes.length === 0 || isHarmless(together)) return together;
    if (fixes.length === 1) return [];
    const half = fixes.length >> 1;
    const first = harmless(fixes.slice(0, half));
    return first.length > 0 ? first : harmless(fixes.slice(half));
  };
  const fixes = harmless(diagnostics.flatMap(safeFixOf));
  if (fixes.length === 0) return undefined;
  return {
    text: applyEdits(project.files.text(path) ?? '', editsOf(fixes)),
    titles: fixes.map(({ title }) => title),
  };
}
