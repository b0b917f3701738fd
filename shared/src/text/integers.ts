// The range of PHP's int.

export const INT_MAX = 2n ** 63n - 1n;
export const INT_MIN = -(2n ** 63n);

export function fitsInt(value: bigint): boolean {
  return value >= INT_MIN && value <= INT_MAX;
}
