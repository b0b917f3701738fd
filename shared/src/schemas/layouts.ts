/** The keys that an object has while its fields are added one by one, as JMS adds them. */
import { ANYTHING, anyOf, type Member, NEVER, NULL, optionsOf, type Rest, type Schema } from './schema';

/** A member of a section such as `_links`. `isRequired` is about its value, `isCertain` about the section. */
export interface Collected extends Member {
  readonly section: string;
  readonly isCertain: boolean;
  readonly isListed: boolean;
}

/** One way in which an object can turn out. There are several where something is inlined that varies. */
export interface Layout {
  readonly members: ReadonlyMap<string, Member>;
  /** `isIndexed`: its keys count up from 0. */
  readonly rest?: Rest & { readonly isIndexed?: boolean };
  /** Its further keys are likely to be those that came before. */
  readonly overwrites?: boolean;
  readonly collected: readonly Collected[];
  /** The sections that may have further keys; `all` where anything may be inlined. */
  readonly openSections: readonly string[] | 'all';
}

export type Combine = (earlier: Member, later: Member) => Member;

const MOST_LAYOUTS = 8;

export const EMPTY: Layout = { members: new Map(), collected: [], openSections: [] };
export const OPEN: Layout = { ...EMPTY, rest: { value: ANYTHING } };

/** When writing, the later one wins where it is written. */
export const overwritten: Combine = (earlier, later) =>
  later.isRequired ? later : { ...earlier, value: anyOf([earlier.value, later.value]) };

/** When reading, both get the value. Scalars are cast, so either type will do. */
export const readByBoth: Combine = (earlier, later) => {
  const [a, b] = [optionsOf(earlier.value), optionsOf(later.value)];
  const isRequired = earlier.isRequired || later.isRequired;
  if ([...a, ...b].every(({ kind }) => kind === 'scalar' || kind === 'null')) {
    const isNullable = a.includes(NULL) && b.includes(NULL);
    return {
      ...earlier,
      isRequired,
      value: anyOf([...a, ...b].filter((each) => isNullable || each !== NULL)),
    };
  }
  const isSame = JSON.stringify(a) === JSON.stringify(b);
  return {
    ...earlier,
    isRequired,
    value: isSame ? earlier.value : { kind: 'intersection', options: [earlier.value, later.value] },
  };
};

export function layoutOf(members: readonly Member[]): Layout {
  return { ...EMPTY, members: new Map(members.map((member) => [member.key, member])) };
}

function joinedRest(a: Layout['rest'], b: Layout['rest']): Layout['rest'] {
  if (!a || !b) return a ?? b;
  return {
    value: anyOf([a.value, b.value]),
    hasIntegerKeys: a.hasIntegerKeys && b.hasIntegerKeys,
    isIndexed: a.isIndexed && b.isIndexed,
  };
}

function followedBy(a: Layout, b: Layout, combine: Combine): Layout {
  const members = new Map(a.members);
  if (b.overwrites) for (const [key, member] of members) members.set(key, { ...member, value: ANYTHING });
  for (const [key, later] of b.members) {
    const earlier = members.get(key);
    members.set(key, earlier ? combine(earlier, later) : later);
  }
  const isOpen = a.openSections === 'all' || b.openSections === 'all';
  return {
    members,
    rest: joinedRest(a.rest, b.rest),
    overwrites: a.overwrites || b.overwrites,
    collected: [...a.collected, ...b.collected],
    openSections: isOpen ? 'all' : [...a.openSections, ...b.openSections],
  };
}

/** One layout that allows all of several, and some mixtures of them. */
function blurred(layouts: readonly Layout[]): Layout {
  const either: Combine = (a, b) => ({ ...a, value: anyOf([a.value, b.value]) });
  const all = layouts.reduce((a, b) => followedBy(a, b, either));
  const members = Array.from(all.members.values(), ({ key, ...member }) => ({
    ...member,
    key,
    value: anyOf(layouts.map((layout) => layout.members.get(key)?.value ?? layout.rest?.value ?? NEVER)),
    isRequired: layouts.every((layout) => layout.members.get(key)?.isRequired),
  }));
  const collected = [...new Set(all.collected)].map((each) =>
    layouts.every((layout) => layout.collected.includes(each))
      ? each
      : { ...each, isRequired: false, isCertain: false },
  );
  return { ...all, members: layoutOf(members).members, collected };
}

/** Each of the layouts so far, followed by each of the next ones. */
export function extended(layouts: readonly Layout[], next: readonly Layout[], combine: Combine): Layout[] {
  const choices = layouts.length * next.length > MOST_LAYOUTS ? [blurred(next)] : next;
  return layouts.flatMap((layout) => choices.map((choice) => followedBy(layout, choice, combine)));
}

/** What inlining a value that is no object of a class adds. A scalar adds nothing. */
export function inlinedLayout(schema: Schema): Layout {
  if (schema.kind === 'any') return { ...OPEN, openSections: 'all' };
  if (schema.kind === 'object') return { ...layoutOf(schema.members), rest: schema.rest };
  if (schema.kind !== 'list' || schema.item.kind === 'never') return EMPTY;
  return { ...EMPTY, rest: { value: schema.item, hasIntegerKeys: true, isIndexed: true } };
}

function sectionMember(layout: Layout, section: string): Member {
  const collected = layout.collected.filter((each) => each.section === section);
  const isOpen = layout.openSections === 'all' || layout.openSections.includes(section);
  const members = Array.from(new Set(collected.map(({ key }) => key)), (key): Member => {
    const sharing = collected.filter((each) => each.key === key);
    const item = anyOf(sharing.map(({ value }) => value));
    const isListed = sharing.some((each) => each.isListed);
    // A null is overwritten by the next one.
    const certain = sharing.filter(
      ({ isRequired, value }) => isRequired && !optionsOf(value).includes(NULL),
    ).length;
    const single = certain < 2 && !isListed ? item : NEVER;
    const list: Schema =
      isOpen || isListed || sharing.length > 1 ? { kind: 'list', item: isOpen ? ANYTHING : item } : NEVER;
    const value = isOpen && certain === 0 ? ANYTHING : anyOf([single, list]);
    return { key, value, isRequired: sharing.some(({ isRequired }) => isRequired) };
  });
  const rest = isOpen ? OPEN.rest : undefined;
  const value: Schema = {
    kind: 'object',
    members: members.filter((each) => each.value.kind !== 'never'),
    rest,
  };
  return { key: section, value, isRequired: collected.some(({ isCertain }) => isCertain) };
}

/**
 * PHP writes an array whose keys count up from 0 as a list. `empty` is what stands for no keys at all;
 * a `map` is an object whatever its keys.
 */
export function schemaOfLayout(layout: Layout, empty: 'list' | 'object' | 'map'): Schema {
  const { rest, collected, openSections } = layout;
  const sections = new Set([
    ...collected.map(({ section }) => section),
    ...(openSections === 'all' ? [] : openSections),
  ]);
  const added = layoutOf(Array.from(sections, (section) => sectionMember(layout, section)));
  const members = [...followedBy(layout, added, overwritten).members.values()].filter(
    ({ value, isRequired }) => isRequired || value.kind !== 'never',
  );
  const object: Schema = {
    kind: 'object',
    members,
    rest: rest && { value: rest.value, hasIntegerKeys: rest.hasIntegerKeys },
  };
  const isIndex = ({ key }: Member): boolean => /^\d+$/.test(key);
  if (empty === 'map' || members.some((member) => member.isRequired && !isIndex(member))) return object;
  const item = anyOf([...members.filter(isIndex).map(({ value }) => value), rest?.value ?? NEVER]);
  if (empty === 'object' && item.kind === 'never') return object;
  const list: Schema = { kind: 'list', item, ...(empty === 'object' && { isNeverEmpty: true }) };
  if (members.length > 0 || (rest && !rest.isIndexed)) return anyOf([object, list]);
  return empty === 'list' ? list : anyOf([{ kind: 'object', members }, list]);
}
