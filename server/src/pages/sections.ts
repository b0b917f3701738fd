// What stands below the output, grouped by class and then by reason.
import type { FieldReference } from '../../../shared/src/index';
import type { AbsentMessage, NoteMessage } from '../protocol';
import type { Tone } from './page';
import { shortName } from './short-name';
import { listed, oneLine, wordsOf, type Word } from './words';

export interface Bullet {
  /** Left out for what belongs to no class. */
  readonly className?: string;
  readonly words: readonly Word[];
  /** How many fields or notes it stands for. */
  readonly size: number;
}

export interface Section {
  readonly heading: string;
  readonly tone?: Tone;
  readonly bullets: readonly Bullet[];
}

export const NOTE_SECTIONS: readonly { kind: NoteMessage['kind']; heading: string; tone?: Tone }[] = [
  { kind: 'not-evaluated', heading: 'Not evaluated', tone: 'warning' },
  { kind: 'php-warning', heading: 'PHP warnings', tone: 'warning' },
  { kind: 'ignored-key', heading: 'Ignored in the payload' },
  { kind: 'info', heading: 'Notes' },
];

const REASONS: Record<AbsentMessage['reason'], string> = {
  group: 'in other groups',
  version: 'in other versions',
  condition: 'excluded by a condition',
  depth: 'beyond the max depth',
  cycle: 'in a cycle',
  null: 'null',
  empty: 'empty',
  uninitialized: 'not initialized',
  policy: 'excluded or not exposed',
};

type Group<Item> = [Item, ...Item[]];

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Group<Item>[] {
  const groups = new Map<unknown, Group<Item>>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

function nameOf({ key, property = key }: FieldReference): string {
  return oneLine(key === property ? key : `${key} ($${property})`);
}

/** What belongs to no class comes first, so that it does not stand under a class's name. */
function byClass(bullets: readonly Bullet[]): Bullet[] {
  const classless = bullets.filter(({ className }) => className === undefined);
  return [
    ...classless,
    ...grouped(
      bullets.filter(({ className }) => className !== undefined),
      ({ className }) => className,
    ).flat(),
  ];
}

function noteBullet(notes: Group<NoteMessage>): Bullet {
  const [{ about, message, location }] = notes;
  if (!about) return { words: wordsOf(message, location), size: 1 };
  const names = grouped(notes, (note) => note.about?.field.key).map(([note]) => ({
    text: nameOf(note.about?.field ?? about.field),
    location: note.location,
  }));
  return {
    className: about.field.className,
    words: [...listed(names, ':'), ...wordsOf(about.cause, names.length === 1 ? location : undefined)],
    size: notes.length,
  };
}

export function noteBullets(notes: readonly NoteMessage[]): Bullet[] {
  const causeOf = (note: NoteMessage): unknown =>
    note.about ? `${note.about.field.className} ${note.about.cause}` : note;
  return byClass(grouped(notes, causeOf).map(noteBullet));
}

function absentBullet(entries: Group<AbsentMessage>): Bullet {
  const [{ field, reason }] = entries;
  const textOf = (entry: AbsentMessage): string => (entry.field ? nameOf(entry.field) : oneLine(entry.path));
  const names = grouped(entries, textOf).map((absent) => ({
    text: textOf(absent[0]),
    location: absent[0].location,
    absent,
  }));
  return {
    className: field?.className,
    words: [...wordsOf(`${REASONS[reason]}:`), ...listed(names)],
    size: names.length,
  };
}

export function absentSection(absent: readonly AbsentMessage[]): Section {
  const depthOf = ({ path }: AbsentMessage): number => path.split('.').length;
  const outermostFirst = absent.toSorted((a, b) => depthOf(a) - depthOf(b));
  const reasons = Object.keys(REASONS);
  const bullets = grouped(outermostFirst, ({ field }) => field?.className).flatMap((ofClass) =>
    grouped(ofClass, ({ reason }) => reason)
      .sort(([a], [b]) => reasons.indexOf(a.reason) - reasons.indexOf(b.reason))
      .map(absentBullet),
  );
  return { heading: 'Absent from the output', bullets: byClass(bullets) };
}

export function sizeOf(bullets: readonly Bullet[]): number {
  return bullets.reduce((sum, { size }) => sum + size, 0);
}

/** The line that stands for the bullets of a folded section which are not shown. */
export function summaryOf(hidden: readonly Bullet[]): Word[] {
  const names = [...new Set(hidden.flatMap(({ className }) => (className ? shortName(className) : [])))];
  const where = names.length > 3 ? `${names.length} classes` : names.join(', ');
  return wordsOf(`… and ${sizeOf(hidden)} more${where && ` in ${where}`}`);
}
