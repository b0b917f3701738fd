/** Why a class may have keys that its shape does not list. */
import type { ClassInfo } from '../../php/class-info';
import type { ClassShape, UnknownShape } from '../../shape/model';
import { onBoth, type Side, type Sides, type Verdict } from '../model';
import { placeNow } from '../places';
import { codeDifference } from './code';
import type { Key } from './keys';
import type { KeyDifference, Wires } from './wires';

export const OTHER_KEYS = 'may have other keys than before';

/** The unknowns that the other side lacks. Reasons name classes, which may have been renamed. */
export function unmatchedUnknowns(wires: Wires, shapes: Sides<ClassShape>): Sides<UnknownShape[]> {
  const isSame = (before: UnknownShape, after: UnknownShape): boolean =>
    before.code.length + after.code.length > 0
      ? !codeDifference(wires, { before: before.code, after: after.code })
      : before.reason.replace(/\w+(?:\\\w+)+/g, wires.nameNow) === after.reason;
  const { before, after } = onBoth(shapes, ({ unknowns }) => unknowns);
  return {
    before: before.filter((was) => !after.some((is) => isSame(was, is))),
    after: after.filter((is) => !before.some((was) => isSame(was, is))),
  };
}

export function compareUnknowns(wires: Wires, { before, after }: Sides<readonly UnknownShape[]>): Verdict[] {
  const sentence = ({ reason }: UnknownShape): string => reason.replace(/\.$/, '');
  const kind = 'code-changed';
  if (after.length === 0)
    return before.map((was) => ({
      level: 'unknown',
      kind,
      text: `${OTHER_KEYS}, when they were not all known: ${sentence(was)}`,
      location: was.location && placeNow(wires.comparison, was.location),
    }));
  const verdicts = after.map((is): Verdict => {
    const was = before.find(({ reason }) => reason === is.reason);
    const edit = was && codeDifference(wires, { before: was.code, after: is.code });
    const text = `${OTHER_KEYS}: ${sentence(is)}${was ? ', and its code has changed' : ''}`;
    return { level: 'unknown', kind, text, location: edit?.location ?? is.location };
  });
  return [...new Map(verdicts.map((verdict) => [verdict.text, verdict])).values()];
}

/**
 * Whether the key may only have moved into what cannot be read, or out of it. The unknown then tells it. A property
 * that both sides declare has not moved.
 */
export function mayHaveMoved(
  { kind, keys, secrets }: KeyDifference,
  { before, after }: Sides<readonly UnknownShape[]>,
  infos: Sides<ClassInfo>,
): boolean {
  const isLackedBy = (side: Side, [key]: readonly Key[]): boolean =>
    infos[side].findProperty(key?.field.name ?? '').status !== 'found';
  if (kind === 'key-removed') return after.length > before.length && isLackedBy('after', keys.before);
  return (
    kind === 'key-added' &&
    before.length > after.length &&
    !secrets?.length &&
    isLackedBy('before', keys.after)
  );
}
