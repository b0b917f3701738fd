export async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

export function percentile(values: readonly number[], share: number): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** The median of each measure. They take turns, so that a busy moment of the machine affects them all alike. */
export async function medians<Name extends string>(
  runs: number,
  measures: Record<Name, (() => Promise<number>) | undefined>,
): Promise<Partial<Record<Name, number>>> {
  const times = Object.entries<() => Promise<number>>(measures).flatMap(([name, measure]) =>
    measure ? [{ name, measure, list: [] }] : [],
  );
  for (let round = 0; round < runs; round++)
    for (const { measure, list } of times) list.push(await measure());
  return Object.fromEntries(times.map(({ name, list }) => [name, percentile(list, 0.5)]));
}
