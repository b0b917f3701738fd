import { parseWithFormat, type FormatResult, type Remark } from '../../date/parse-format';
import { parseDateText, type TextFault } from '../../date/parse-text';
import { applyReading, plainMoment, setClock, type Reading } from '../../date/reading';
import { DateTimeState } from '../../date/states';
import { UTC, type Zone } from '../../date/zones';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { textCost } from '../define';
import { DATE_COST, FORMAT_CHARACTER_COST } from './date-common';

/** The result of the last `createFromFormat()`, unless another date was read since. */
const lastResults = new WeakMap<Host, FormatResult>();

/** What the reading leaves out comes from `base`, or else from the current time. */
function complete(reading: Reading, defaultZone: Zone | null, base?: DateTimeState): DateTimeState {
  const zone = reading.zone ?? base?.zone ?? defaultZone ?? UTC;
  const plain = plainMoment(reading, zone);
  if (plain) return DateTimeState.of(plain);
  const { year, month, day, hour } = reading;
  if ((year ?? month ?? day ?? hour) !== undefined) reading.microsecond ??= 0;
  return (base ?? DateTimeState.now(zone)).map((moment) => applyReading(reading, moment, zone));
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
  host.spend(2 * DATE_COST);
  return unpaidDateFromText(host, text, zone, base);
}

/** For a date in data, whose size has limits of its own. */
export function unpaidDateFromText(
  host: Host,
  text: string,
  zone: Zone | null,
  base?: DateTimeState,
): DateTimeState | TextFault {
  lastResults.delete(host);
  const reading = parseDateText(text);
  if ('message' in reading) return reading;
  if (reading.month !== undefined && reading.hour === undefined) setClock(reading);
  return complete(reading, zone, base);
}

export function dateFromFormat(
  host: Host,
  format: string,
  text: string,
  zone: Zone | null,
): DateTimeState | undefined {
  host.spend(DATE_COST + format.length * FORMAT_CHARACTER_COST + textCost(text.length));
  return unpaidDateFromFormat(host, format, text, zone);
}

export function unpaidDateFromFormat(
  host: Host,
  format: string,
  text: string,
  zone: Zone | null,
): DateTimeState | undefined {
  const result = parseWithFormat(format, text);
  lastResults.set(host, result);
  return result.reading && complete(result.reading, zone);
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
