/** Shared by every empty list, of which a large project's summaries hold several hundred thousand. */
export const NONE: readonly never[] = [];

/** A list to keep: an array that grew by `push` reserves room for 16 more items. */
export function compact<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

/** `flatMap` for code that runs for every property of a project, where the built-in one is several times slower. */
export function flatMapped<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of map(item)) results.push(result);
  return results;
}

/** Adds to a list that most often gets no item or one, without the spare room of `push`. */
export function appended<Item>(items: Item[] | undefined, item: Item): Item[] {
  if (!items) return [item];
  items.push(item);
  return items;
}
