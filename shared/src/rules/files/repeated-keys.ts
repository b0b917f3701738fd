import type { Fix } from '../diagnostic';
import { editFix } from '../fixes/replace';
import type { Finding } from '../rule';

const MOST_APART = 3;

/** A wrong key that stands on many entries of a file is one mistake. A leak names its field, and so stays apart. */
export function withHabitsJoined(findings: readonly Finding[]): Finding[] {
  const byMessage = new Map<string, Finding[]>();
  for (const finding of findings) {
    const alike = byMessage.get(finding.message) ?? [];
    alike.push(finding);
    byMessage.set(finding.message, alike);
  }
  return [...byMessage.values()].flatMap((alike) => {
    const [first, ...others] = alike.toSorted((a, b) => a.location.start - b.location.start);
    if (!first || alike.length <= MOST_APART) return alike;
    return {
      ...first,
      message: `${first.message} It stands ${others.length} more times in this file.`,
      related: others.map(({ location }) => ({ location, message: 'The same key' })),
      fixes: () => fixOfAll(first.location.path, alike),
    };
  });
}

function fixOfAll(path: string, findings: readonly Finding[]): Fix[] {
  const fixes = findings.flatMap((finding) => finding.fixes?.() ?? []);
  const edits = fixes
    .flatMap(({ changes }) => changes)
    .flatMap((change) => (change.kind === 'edit' ? change.edits : []));
  return fixes[0] ? [editFix(`${fixes[0].title} throughout the file`, path, edits)] : [];
}
