/** The values of `PHP_ROUND_HALF_UP`, `_DOWN`, `_EVEN` and `_ODD`. */
export const RoundingMode = { halfUp: 1, halfDown: 2, halfEven: 3, halfOdd: 4 };

const RELIABLE_DIGITS = 15;

function roundToWhole(value: number, mode: number): number {
  const magnitude = Math.abs(value);
  const up = Math.floor(magnitude + 0.5);
  const isTie = up - magnitude === 0.5;
  const goesDown =
    mode === RoundingMode.halfDown ||
    (mode === RoundingMode.halfEven && up % 2 === 1) ||
    (mode === RoundingMode.halfOdd && up % 2 === 0);
  return Math.sign(value) * (isTie && goesDown ? up - 1 : up);
}

function shift(value: number, places: number): number {
  const factor = Number(`1e${Math.abs(places)}`);
  return places >= 0 ? value * factor : value / factor;
}

/** PHP 8.2's `round`, which first rounds to 15 significant digits, so that 1.955 counts as a tie. */
export function round(value: number, places = 0, mode = RoundingMode.halfUp): number {
  if (!Number.isFinite(value) || value === 0) return value;
  const reliablePlaces = RELIABLE_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
  let scaled = shift(value, places);
  if (reliablePlaces > places && reliablePlaces - RELIABLE_DIGITS < places) {
    const usedPlaces = Math.max(reliablePlaces, -4 * RELIABLE_DIGITS);
    scaled = shift(roundToWhole(shift(value, usedPlaces), mode), places - usedPlaces);
  }
  if (!(Math.abs(scaled) < 1e15)) return value;
  const whole = roundToWhole(scaled, mode);
  return Math.abs(places) < 23 ? shift(whole, -places) : Number(`${whole}e${-places}`);
}
