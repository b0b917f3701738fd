/** Which key of the new revision stands for which of the old one. */
import { onBoth, type Side, type Sides } from '../model';
import { secretsOfField } from '../secrets';
import { compareContents } from './contents';
import { compareContexts } from './contexts';
import { type Key, keysById } from './keys';
import type { Wires } from './wires';

/** The alternatives of one key. One side has none where it came or went. */
export type Match = Sides<readonly Key[]>;

type Test = (was: Key, is: Key) => boolean;

function sourceOf({ field, inlinedBy }: Key): string {
  if (field.origin === 'discriminator') return '(discriminator)';
  return [...inlinedBy, field].map(({ name, section }) => `${section ?? ''}${name}`).join('.');
}

/** A property that got a new name and a new key at once is known only by its place and by all that stayed. */
function isSameButForItsName(wires: Wires, all: Sides<readonly Key[]>): Test {
  const ids = onBoth(all, (keys) => new Set(keys.map(({ id }) => id)));
  const neighbour = (keys: readonly Key[], key: Key): string | undefined =>
    keys.slice(0, keys.indexOf(key)).findLast(({ id }) => ids.before.has(id) && ids.after.has(id))?.id;
  const isSecret = ({ field }: Key): boolean => secretsOfField(wires.after, field).length > 0;
  return (before, after) => {
    if (before.field.origin !== after.field.origin || before.field.section !== after.field.section)
      return false;
    if (neighbour(all.before, before) !== neighbour(all.after, after)) return false;
    const { lost, gained } = compareContexts({ before: [before], after: [after] });
    const trial = { ...wires, visited: new Set(wires.visited), absorbed: new Set<string>() };
    return (
      [lost, gained].every(({ groups, versions }) => groups.length + versions.length === 0) &&
      compareContents(trial, { before: before.field, after: after.field }).length === 0 &&
      (isSecret(before) || !isSecret(after))
    );
  };
}

export function matchKeys(wires: Wires, all: Sides<readonly Key[]>): Match[] {
  const open = onBoth(all, keysById);
  const matches: Match[] = [];
  const take = (beforeId: string, afterId: string): void => {
    matches.push({ before: open.before.get(beforeId) ?? [], after: open.after.get(afterId) ?? [] });
    open.before.delete(beforeId);
    open.after.delete(afterId);
  };
  const firsts = (side: Side): Key[] => [...open[side].values()].flatMap(([first]) => first ?? []);
  /** Only where neither has another candidate. */
  const matchBy = (test: Test): void => {
    for (const was of firsts('before')) {
      const [is, ...others] = firsts('after').filter((each) => test(was, each));
      if (is && others.length === 0 && firsts('before').filter((each) => test(each, is)).length === 1)
        take(was.id, is.id);
    }
  };

  // A key that two properties have swapped is still there, and means something else.
  const sources = onBoth(all, (keys) => new Set(keys.map(sourceOf)));
  const isSwapped = ([was, ...more]: readonly Key[], [is, ...others]: readonly Key[]): boolean =>
    !!was &&
    !!is &&
    more.length + others.length === 0 &&
    sourceOf(was) !== sourceOf(is) &&
    sources.after.has(sourceOf(was)) &&
    sources.before.has(sourceOf(is));
  for (const [id, before] of open.before) {
    const after = open.after.get(id);
    if (after && !isSwapped(before, after)) take(id, id);
  }
  if (open.before.size > 0 && open.after.size > 0) {
    matchBy((was, is) => sourceOf(was) === sourceOf(is));
    matchBy(
      (was, is) =>
        was.field.key === is.field.key &&
        was.field.section === is.field.section &&
        !was.field.inline &&
        !is.field.inline,
    );
    matchBy(isSameButForItsName(wires, all));
  }
  return [
    ...matches,
    ...Array.from(open.before.values(), (before) => ({ before, after: [] })),
    ...Array.from(open.after.values(), (after) => ({ before: [], after })),
  ];
}
