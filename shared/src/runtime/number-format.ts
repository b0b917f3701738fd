import { fixedNotation } from './floats';
import { round } from './round';

/** `number_format`. */
export function numberFormat(value: number, decimals = 0, point = '.', thousands = ','): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  const places = Math.max(decimals, 0);
  const rounded = round(value, places);
  const [whole = '', fraction] = fixedNotation(rounded, places).split('.');
  const grouped = whole.replace(/\B(?=(?:\d{3})+$)/g, () => thousands);
  return (rounded < 0 ? '-' : '') + grouped + (fraction === undefined ? '' : point + fraction);
}
