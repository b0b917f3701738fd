/** The mapping cannot be converted without changing what it does, or losing something. */
export class Refusal extends Error {}

export function refuseIf(condition: unknown, reason: string): void {
  if (condition) throw new Refusal(reason);
}
