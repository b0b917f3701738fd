import { memoized } from '../../incremental/memoized';
import { NotEvaluated } from '../errors';
import { pad, SECONDS_PER_DAY, SECONDS_PER_HOUR } from './calendar';
import { ABBREVIATIONS, abbreviationFor } from './zone-abbreviations';

/** PHP's three kinds of time zone. An offset is in seconds east of UTC. */
export type Zone =
  | { readonly kind: 'offset'; readonly offset: number }
  | { readonly kind: 'abbreviation'; readonly name: string; readonly offset: number; readonly isDst: boolean }
  | { readonly kind: 'named'; readonly name: string };

export const UTC: Zone = { kind: 'named', name: 'UTC' };
export const ZERO_OFFSET: Zone = { kind: 'offset', offset: 0 };

/** Names that `Intl` takes and PHP does not. PHP's own three-letter names are PRC, ROC and ROK. */
const INTL_ONLY = /^(?:(?!PRC|RO[CK])[a-z]{3}|SystemV\/.*|US\/Pacific-New|Canada\/East-Saskatchewan)$/i;

/** `Intl` gives these zones the history of a neighbour, which is only the same since 1970. */
const BORROWED_HISTORY =
  /^(?:Europe\/(?:Amsterdam|Copenhagen|Oslo|Stockholm|Luxembourg|Monaco|Ljubljana|Sarajevo|Skopje|Zagreb|Vaduz|Guernsey|Jersey|Isle_of_Man)|Atlantic\/Reykjavik)$/i;

/** `Intl` lists some zones under names that the time zone database has replaced. */
const RENAMED_ZONES = new Map([
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Godthab', 'America/Nuuk'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Atlantic/Faeroe', 'Atlantic/Faroe'],
  ['Europe/Kiev', 'Europe/Kyiv'],
]);

const FIRST_YEAR_SECONDS = -62e9;
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetFormatOf(name: string): Intl.DateTimeFormat | undefined {
  const key = name.toLowerCase();
  if (!offsetFormats.has(key) && !INTL_ONLY.test(name)) {
    try {
      offsetFormats.set(
        key,
        new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }),
      );
    } catch {
      return undefined;
    }
  }
  return offsetFormats.get(key);
}

function offsetOf(sign: string, hours: string, minutes = '0', seconds = '0'): number {
  const size = Number(hours) * SECONDS_PER_HOUR + Number(minutes) * 60 + Number(seconds);
  return sign === '+' ? size : 0 - size;
}

const OFFSET_FORMS = [
  /^(\d\d?)$/,
  /^(\d\d?):?(\d\d)$/,
  /^(\d\d?):(\d)$/,
  /^(\d\d)(\d\d)(\d\d)$/,
  /^(\d\d):(\d\d):(\d\d)$/,
];

function zoneOfOffset(sign: string, digits: string): Zone | undefined {
  const [, hours, minutes, seconds] = OFFSET_FORMS.map((form) => form.exec(digits)).find(Boolean) ?? [];
  return hours ? { kind: 'offset', offset: offsetOf(sign, hours, minutes, seconds) } : undefined;
}

function zoneOfWord(word: string): Zone | undefined {
  if (word === 'UTC') return UTC;
  const abbreviation = ABBREVIATIONS.get(word.toUpperCase());
  if (abbreviation) return { kind: 'abbreviation', name: word.toUpperCase(), ...abbreviation };
  return offsetFormatOf(word) && { kind: 'named', name: word };
}

/** Reads the zone that a text starts with. `length` is what it takes up, valid or not. */
export const readZone = memoized((text): { readonly zone: Zone | undefined; readonly length: number } => {
  const [all = '', sign, digits = '', word] =
    /^[ \t(]*(?:(?:GMT)?([+-])([\d:]*)|([\w/+-]*))\)*/.exec(text) ?? [];
  const zone = sign ? zoneOfOffset(sign, digits) : word ? zoneOfWord(word) : undefined;
  return { zone, length: all.length };
});

/** The zone of `new DateTimeZone($name)`; undefined where that throws. */
export function parseZone(name: string): Zone | undefined {
  const { zone, length } = readZone(name);
  return length === name.length ? zone : undefined;
}

export function isTimeZone(name: string): boolean {
  return parseZone(name) !== undefined;
}

export function offsetAt(zone: Zone, seconds: number): number {
  if (zone.kind !== 'named') return zone.offset;
  if (zone.name === 'UTC') return 0;
  if (seconds < -SECONDS_PER_DAY * 2 && BORROWED_HISTORY.test(zone.name)) {
    throw new NotEvaluated(`the offsets of ${zone.name} before 1970 depend on how PHP was built`);
  }
  // Clocks never change and change back within a day, so only a day with a change needs a look of its own.
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const offset = offsetAtMidnight(zone.name, day);
  return offset === offsetAtMidnight(zone.name, day + 1) ? offset : askIntl(zone.name, seconds);
}

function askIntl(name: string, seconds: number): number {
  const text = offsetFormatOf(name)?.format(Math.max(seconds, FIRST_YEAR_SECONDS) * 1000) ?? '';
  const [, sign = '+', hours = '0', minutes, rest] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return offsetOf(sign, hours, minutes, rest);
}

const MOST_REMEMBERED_DAYS = 5000;
const midnightsOf = memoized(() => new Map<number, number>());

function offsetAtMidnight(name: string, day: number): number {
  const offsets = midnightsOf(name);
  if (offsets.size > MOST_REMEMBERED_DAYS) offsets.clear();
  const offset = offsets.get(day) ?? askIntl(name, day * SECONDS_PER_DAY);
  offsets.set(day, offset);
  return offset;
}

/**
 * When a zone's clocks show a time. A time that a change of clocks skips or repeats is read with the
 * offset before the change, unless `preferredOffset` is valid for it.
 */
export function secondsAtWall(zone: Zone, wall: number, preferredOffset?: number): number {
  if (zone.kind !== 'named') return wall - zone.offset;
  const before = offsetAt(zone, wall - SECONDS_PER_DAY);
  const offsets = [preferredOffset ?? before, before, offsetAt(zone, wall + SECONDS_PER_DAY)];
  return wall - (offsets.find((offset) => offsetAt(zone, wall - offset) === offset) ?? before);
}

const MONTHS_AROUND = [2, 4, 6, 8, 10].map((months) => months * 30 * SECONDS_PER_DAY);

/** `Intl` does not say; daylight saving is an offset that was lower shortly before and will be again. */
function isDstAt(zone: Zone, seconds: number): boolean {
  if (zone.kind !== 'named') return zone.kind === 'abbreviation' && zone.isDst;
  const offset = offsetAt(zone, seconds);
  return [-1, 1].every((side) =>
    MONTHS_AROUND.some((span) => offsetAt(zone, seconds + side * span) < offset),
  );
}

export function formatOffset(offset: number, separator = ':'): string {
  const minutes = Math.trunc(offset / 60);
  return `${offset < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}${separator}${pad(minutes % 60)}`;
}

export function zoneName(zone: Zone): string {
  if (zone.kind !== 'offset') return zone.name;
  return formatOffset(zone.offset) + (zone.offset % 60 ? `:${pad(zone.offset % 60)}` : '');
}

/** Before 1997, zones changed their names and standard offsets too often to derive them. */
const STABLE_NAMES_SINCE = 852_076_800;

export function abbreviationAt(zone: Zone, seconds: number): string {
  if (zone.kind === 'offset') return `GMT${formatOffset(zone.offset, '')}`;
  if (zone.kind === 'abbreviation' || zone.name === 'UTC') return zone.name;
  const current = { offset: offsetAt(zone, seconds), isDst: isDstAt(zone, seconds) };
  const name = seconds >= STABLE_NAMES_SINCE ? abbreviationFor(zone.name, current) : undefined;
  if (!name) throw new NotEvaluated(`the abbreviation of ${zone.name} at that date is not known`);
  return name;
}

/** The names worth offering: one for each region, without the aliases that are also valid. */
export function timeZoneNames(): string[] {
  return ['UTC', ...Intl.supportedValuesOf('timeZone').map((name) => RENAMED_ZONES.get(name) ?? name)];
}

/** Only sure for zones with known abbreviations, except Ireland, whose winter counts as the shifted time in some builds. */
export function observesDstAt(zone: Zone, seconds: number): boolean {
  const isSure = zone.kind !== 'named' || (abbreviationAt(zone, seconds) && !/Dublin/i.test(zone.name));
  if (!isSure)
    throw new NotEvaluated(`daylight saving time in ${zoneName(zone)} depends on how PHP was built`);
  return isDstAt(zone, seconds);
}
