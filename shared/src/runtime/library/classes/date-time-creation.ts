import { parseWithFormat } from '../../date/parse-format';
import { parseDateText, type TextProblem } from '../../date/parse-text';
import { applyReading, setClock, type Reading } from '../../date/reading';
import { DateTimeState } from '../../date/states';
import type { Zone } from '../../date/zones';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { defaultZone } from './time-zone';

/** The warnings of the last `createFromFormat()`, when that succeeded and nothing was parsed since. */
const lastWarnings = new WeakMap<Host, ReadonlyMap<number, string>>();

function complete(reading: Reading, base: DateTimeState): DateTimeState {
  const { year, month, day, hour } = reading;
  if ((year ?? month ?? day ?? hour) !== undefined) reading.microsecond ??= 0;
  return base.map((moment) => applyReading(reading, moment, reading.zone));
}

function now(host: Host, reading: Reading, zone: Zone | null): DateTimeState {
  return DateTimeState.now(reading.zone ?? zone ?? defaultZone(host));
}

export function describeProblem(text: string, { position, message }: TextProblem): string {
  return `Failed to parse time string (${text}) at position ${position} (${text.trim().charAt(position)}): ${message}`;
}

/** The date of `new DateTime($text, $zone)`, or of `strtotime()` when there is a `base`. */
export function dateFromText(
  host: Host,
  text: string,
  zone: Zone | null,
  base?: DateTimeState,
): DateTimeState | TextProblem {
  lastWarnings.delete(host);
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
  lastWarnings.delete(host);
  const parsed = parseWithFormat(format, text);
  if (!parsed) return undefined;
  lastWarnings.set(host, parsed.warnings);
  return complete(parsed.reading, now(host, parsed.reading, zone));
}

export function lastErrors(host: Host): PhpValue {
  const warnings = lastWarnings.get(host);
  if (!warnings)
    throw new NotEvaluated('getLastErrors() is only known after a successful createFromFormat()');
  if (warnings.size === 0) return false;
  return PhpArray.from([
    ['warning_count', BigInt(warnings.size)],
    ['warnings', PhpArray.from([...warnings].map(([position, message]) => [BigInt(position), message]))],
    ['error_count', 0n],
    ['errors', new PhpArray()],
  ]);
}
