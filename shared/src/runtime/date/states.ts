import { NotEvaluated } from '../errors';
import { PhpArray, type NativeState } from '../value';
import { VisibleState } from '../visible-state';
import { formatDate } from './format';
import { compareMoments, momentAt, type Moment } from './moment';
import { zoneName, type Zone } from './zones';

/**
 * The current time is unknown, so three times that it might be stand in for it. They are far apart and
 * differ in every field: a result that is the same for all three does not depend on the clock.
 */
const POSSIBLE_NOWS = [
  { year: 2025, month: 2, day: 1, hour: 0, minute: 0, second: 0, microsecond: 0 },
  { year: 2030, month: 11, day: 13, hour: 12, minute: 34, second: 56, microsecond: 345_678 },
  { year: 2400, month: 7, day: 31, hour: 23, minute: 59, second: 59, microsecond: 999_999 },
];

const ZONE_TYPES = { offset: 1n, abbreviation: 2n, named: 3n };

function zoneProperties(zone: Zone): [string, bigint | string][] {
  return [
    ['timezone_type', ZONE_TYPES[zone.kind]],
    ['timezone', zoneName(zone)],
  ];
}

/** What a `DateTime` or a `DateTimeImmutable` holds. It never changes; the object gets a new one. */
export class DateTimeState extends VisibleState {
  private constructor(
    readonly zone: Zone,
    /** One moment, or several different ones when part of it comes from the current time. */
    private readonly candidates: readonly Moment[],
  ) {
    super();
  }

  static of(moment: Moment): DateTimeState {
    return new DateTimeState(moment.zone, [moment]);
  }

  static now(zone: Zone): DateTimeState {
    return new DateTimeState(
      zone,
      POSSIBLE_NOWS.map((time) => ({ ...momentAt(time, zone), microsecond: time.microsecond })),
    );
  }

  map(change: (moment: Moment) => Moment): DateTimeState {
    const candidates = this.candidates
      .map(change)
      .filter(
        (moment, index, all) => all.findIndex((other) => compareMoments(moment, other) === 0) === index,
      );
    return new DateTimeState(candidates[0]?.zone ?? this.zone, candidates);
  }

  /** A fact about the date; undefined when it depends on the current time. */
  known<Fact extends string | number>(read: (moment: Moment) => Fact): Fact | undefined {
    if (this.isExact) return read(this.moment);
    const facts = this.candidates.map(read);
    return facts.every((fact) => fact === facts[0]) ? facts[0] : undefined;
  }

  observe<Fact extends string | number>(read: (moment: Moment) => Fact): Fact {
    return this.known(read) ?? dependsOnClock();
  }

  get isExact(): boolean {
    return this.candidates.length === 1;
  }

  get moment(): Moment {
    return (this.isExact ? this.candidates[0] : undefined) ?? dependsOnClock();
  }

  format(format: string): string {
    return this.observe((moment) => formatDate(format, moment));
  }

  copy(): NativeState {
    return this;
  }

  compareTo(other: NativeState): number | undefined {
    if (!(other instanceof DateTimeState)) return undefined;
    return this.observe((left) => other.observe((right) => compareMoments(left, right)));
  }

  visibleProperties(): PhpArray {
    return PhpArray.from([['date', this.format('x-m-d H:i:s.u')], ...zoneProperties(this.zone)]);
  }
}

export function dependsOnClock(): never {
  throw new NotEvaluated('it depends on the current time');
}

export class TimeZoneState extends VisibleState {
  constructor(readonly zone: Zone) {
    super();
  }

  copy(): NativeState {
    return this;
  }

  compareTo(other: NativeState): number | undefined {
    if (!(other instanceof TimeZoneState)) return undefined;
    return this.zone.kind === other.zone.kind && zoneName(this.zone) === zoneName(other.zone) ? 0 : 1;
  }

  visibleProperties(): PhpArray {
    return PhpArray.from(zoneProperties(this.zone));
  }
}
