import { checkRange, MICROSECONDS, modulo, wallSeconds, wallTimeAt, type WallTime } from './calendar';
import { offsetAt, secondsAtWall, type Zone } from './zones';

/** A point in time and the zone that it is shown in. */
export interface Moment {
  /** Since 1970. */
  readonly seconds: number;
  readonly microsecond: number;
  readonly zone: Zone;
}

export function offsetOfMoment({ zone, seconds }: Moment): number {
  return offsetAt(zone, seconds);
}

export function wallTimeOf(moment: Moment): WallTime {
  return wallTimeAt(moment.seconds + offsetOfMoment(moment));
}

export function momentAt(time: WallTime, zone: Zone, preferredOffset?: number): Moment {
  return { seconds: secondsAtWall(zone, wallSeconds(time), preferredOffset), microsecond: 0, zone };
}

/** Adds elapsed time, which a change of clocks does not affect. */
export function later(moment: Moment, seconds: number, microseconds: number): Moment {
  const total = moment.microsecond + microseconds;
  return {
    seconds: checkRange(moment.seconds + seconds + Math.floor(total / MICROSECONDS)),
    microsecond: modulo(total, MICROSECONDS),
    zone: moment.zone,
  };
}

export function compareMoments(left: Moment, right: Moment): number {
  return Math.sign(left.seconds - right.seconds || left.microsecond - right.microsecond);
}
