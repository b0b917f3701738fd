import { NotEvaluated } from '../errors';
import { PhpArray, type NativeState } from '../value';
import { VisibleState } from '../visible-state';
import { wallTimeAt } from './calendar';
import { formatDate } from './format';
import { compareMoments, momentAt, type Moment } from './moment';
import { zoneName, type Zone } from './zones';

/**
 * The current time is unknown, so three times that it might be stand in for it. They are far apart and
 * differ in every field: a result that is the same for all three does not depend on the clock.
 */
const POSSIBLE_NOWS = [
  ['2025-02-01T00:00:00', 0],
  ['2030-11-13T12:34:56', 345_678],
  ['2400-07-31T23:59:59', 999_999],
] satisfies [string, number][];

const ZONE_TYPES = { offset: 1n, abbreviation: 2n, named: 3n };

function zoneProperties(zone: Zone): [string, bigint | string][] {
  return [
    ['timezone_type', ZONE_TYPES[zone.kind]],
    ['timezone', zoneName(zone)],
  ];
}

/** What a `DateTime` or a `DateTimeImmutable` holds. It never changes; the object gets a new one. */
export class DateTimeState extends VisibleState {
  /** One moment, or several when part of it comes from the current time. */
  private readonly candidates: readonly Moment[];

  private constructor(
    readonly zone: Zone,
    candidates: readonly Moment[],
  ) {
    super();
    this.candidates = candidates.filter(
      (moment, index) => candidates.findIndex((other) => compareMoments(moment, other) === 0) === index,
    );
  }

  static of(moment: Moment): DateTimeState {
    return new DateTimeState(moment.zone, [moment]);
  }

  static now(zone: Zone): DateTimeState {
    return new DateTimeState(
      zone,
      POSSIBLE_NOWS.map(([time, microsecond]) => ({
        ...momentAt(wallTimeAt(Date.parse(`${time}Z`) / 1000), zone),
        microsecond,
      })),
    );
  }

  map(change: (moment: Moment) => Moment): DateTimeState {
    const candidates = this.candidates.map(change);
    return new DateTimeState(candidates[0]?.zone ?? this.zone, candidates);
  }

  /** A fact about the date; undefined when it depends on the current time. */
  known<Fact extends string | number>(read: (moment: Moment) => Fact): Fact | undefined {
    const [first, ...others] = this.candidates.map(read);
    return others.every((other) => other === first) ? first : undefined;
  }

  observe<Fact extends string | number>(read: (moment: Moment) => Fact): Fact {
    return this.known(read) ?? dependsOnClock();
  }

  get moment(): Moment {
    const [first, second] = this.candidates;
    return first && !second ? first : dependsOnClock();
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
