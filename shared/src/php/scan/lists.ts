/** Shared by every empty list, of which a large project's summaries hold several hundred thousand. */
export const NONE: readonly never[] = [];

/** A list to keep: an array that grew by `push` reserves room for 16 more items. */
export function compact<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}
