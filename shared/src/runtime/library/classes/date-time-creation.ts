import { parseWithFormat, type FormatResult, type Remark } from '../../date/parse-format';
import { parseDateText, type TextFault } from '../../date/parse-text';
import { applyReading, setClock, type Reading } from '../../date/reading';
import { DateTimeState } from '../../date/states';
import { UTC, type Zone } from '../../date/zones';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { textCost } from '../define';
import { DATE_COST, FORMAT_CHARACTER_COST } from './date-common';

/** The result of the last `createFromFormat()`, unless another date was read since. */
const lastResults = new WeakMap<Host, FormatResult>();

function complete(reading: Reading, base: DateTimeState): DateTimeState {
  const { year, month, day, hour } = reading;
  if ((year ?? month ?? day ?? hour) !== undefined) reading.microsecond ??= 0;
  return base.map((moment) => applyReading(reading, moment, reading.zone ?? moment.zone));
}

function now(host: Host, reading: Reading, zone: Zone | null): DateTimeState {
  host.spend(DATE_COST);
  return DateTimeState.now(reading.zone ?? zone ?? UTC);
}

export function describeFault(text: string, { position, message }: TextFault): string {
  return `Failed to parse time string (${text}) at position ${position} (${text.trim().charAt(position)}): ${message}`;
}

/** The date of `new DateTime($text, $zone)`, or of `strtotime()` when there is a `base`. */
export function dateFromText(
  host: Host,
  text: string,
  zone: Zone | null,
  base?: DateTimeState,
): DateTimeState | TextFault {
  lastResults.delete(host);
  host.spend(DATE_COST);
  const reading = parseDateText(text);
  if ('message' in reading) return reading;
  if (reading.month !== undefined && reading.hour === undefined) setClock(reading);
  return complete(reading, base ?? now(host, reading, zone));
}

export function dateFromFormat(
  host: Host,
  format: string,
  text: string,
  zone: Zone | null,
): DateTimeState | undefined {
  host.spend(format.length * FORMAT_CHARACTER_COST + textCost(text.length));
  const result = parseWithFormat(format, text);
  lastResults.set(host, result);
  return result.reading && complete(result.reading, now(host, result.reading, zone));
}

export function lastErrors(host: Host): PhpValue {
  const { reading, remark } = lastResults.get(host) ?? {};
  if (!remark && reading) return false;
  if (!remark) throw new NotEvaluated('the errors of the last date that was read are not known');
  const entries = (kind: string, only: Remark | undefined): [string, PhpValue][] => [
    [`${kind}_count`, only ? 1n : 0n],
    [`${kind}s`, PhpArray.from(only ? [[BigInt(only.position), only.message]] : [])],
  ];
  return PhpArray.from([
    ...entries('warning', reading && remark),
    ...entries('error', reading ? undefined : remark),
  ]);
}
