import { formatDate } from '../runtime/date/format';
import type { Moment } from '../runtime/date/moment';
import { UTC } from '../runtime/date/zones';
import { NotEvaluated } from '../runtime/errors';

/** Every field differs from the others, so an example shows which is which. */
const EXAMPLE: Moment = { seconds: Date.UTC(2024, 2, 9, 14, 5, 7) / 1000, microsecond: 123456, zone: UTC };

export const EXAMPLE_DATE = '9 March 2024, 14:05:07 UTC';

export function exampleDate(format: string, zone = UTC): string | undefined {
  try {
    return formatDate(format, { ...EXAMPLE, zone });
  } catch (error) {
    if (error instanceof NotEvaluated) return undefined;
    throw error;
  }
}
