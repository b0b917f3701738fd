import { offsetAt, parseZone, zoneName, type Zone } from '../../date/zones';
import { TimeZoneState } from '../../date/states';
import { PhpThrow } from '../../errors';
import type { NativeClass } from '../../native';
import { PhpObject } from '../../value';
import { costing, method, classMethods } from '../define';
import { DATE_COST, dateParameter, notInitialized } from './date-common';
import * as p from '../parameters';

export function timeZoneObject(zone: Zone): PhpObject {
  return new PhpObject('DateTimeZone', new TimeZoneState(zone));
}

/** The zone of `new DateTimeZone($name)`, or its exception. */
export function zoneNamed(name: string): Zone {
  const zone = parseZone(name);
  if (zone) return zone;
  throw new PhpThrow('Exception', `DateTimeZone::__construct(): Unknown or bad timezone (${name})`);
}

function zoneOf(object: PhpObject): Zone {
  if (object.native instanceof TimeZoneState) return object.native.zone;
  throw notInitialized('DateTimeZone');
}

export const zoneParameter = p.converted(p.instance('DateTimeZone'), zoneOf);

export const timeZoneClass: NativeClass = {
  name: 'DateTimeZone',
  constants: new Map([['UTC', 1024n]]),
  ...classMethods(
    'DateTimeZone',
    costing(DATE_COST, [
      method('__construct', { timezone: p.string }, (self, { timezone }) => {
        self.native = new TimeZoneState(zoneNamed(timezone));
        return null;
      }),
      method('getName', {}, (self) => zoneName(zoneOf(self))),
      method('getOffset', { datetime: dateParameter }, (self, { datetime }) =>
        BigInt(datetime.observe(({ seconds }) => offsetAt(zoneOf(self), seconds))),
      ),
    ]),
  ),
};
