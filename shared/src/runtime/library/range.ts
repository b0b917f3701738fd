/** Where an offset and a length fall among `size` items. Negative ones count from the end, as in `substr`. */
export function rangeOf(size: number, offset: number, length: number | null): [start: number, end: number] {
  const start = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  if (length === null) return [start, size];
  return [start, length < 0 ? Math.max(size + length, start) : Math.min(start + length, size)];
}
