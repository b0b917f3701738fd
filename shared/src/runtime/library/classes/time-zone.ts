import { offsetAt, parseZone, UTC, zoneName, type Zone } from '../../date/zones';
import { DateTimeState, TimeZoneState } from '../../date/states';
import { PhpThrow } from '../../errors';
import type { Host, NativeClass } from '../../native';
import { PhpObject } from '../../value';
import { costing, method, classMethods } from '../define';
import * as p from '../parameters';

/** In steps. Each date operation may ask `Intl` for a dozen offsets. */
export const DATE_COST = 100;
export const FORMAT_CHARACTER_COST = 10;

export function defaultZone(host: Host): Zone {
  return parseZone(host.defaultTimeZone) ?? UTC;
}

export function timeZoneObject(zone: Zone): PhpObject {
  return new PhpObject('DateTimeZone', new TimeZoneState(zone));
}

export function notInitialized(className: string): PhpThrow {
  return new PhpThrow(
    'Error',
    `The ${className} object has not been correctly initialized by its constructor`,
  );
}

function zoneOf(object: PhpObject): Zone {
  if (object.native instanceof TimeZoneState) return object.native.zone;
  throw notInitialized('DateTimeZone');
}

export function dateOf(object: PhpObject): DateTimeState {
  if (object.native instanceof DateTimeState) return object.native;
  throw notInitialized('DateTime');
}

export const zoneParameter = p.converted(p.instance('DateTimeZone'), zoneOf);
export const dateParameter = p.converted(p.instance('DateTimeInterface'), dateOf);

export const timeZoneClass: NativeClass = {
  name: 'DateTimeZone',
  constants: new Map([['UTC', 1024n]]),
  ...classMethods(
    'DateTimeZone',
    costing(DATE_COST, [
      method('__construct', { timezone: p.string }, (self, { timezone }) => {
        const zone = parseZone(timezone);
        if (!zone)
          throw new PhpThrow(
            'Exception',
            `DateTimeZone::__construct(): Unknown or bad timezone (${timezone})`,
          );
        self.native = new TimeZoneState(zone);
        return null;
      }),
      method('getName', {}, (self) => zoneName(zoneOf(self))),
      method('getOffset', { datetime: dateParameter }, (self, { datetime }) =>
        BigInt(datetime.observe(({ seconds }) => offsetAt(zoneOf(self), seconds))),
      ),
    ]),
  ),
};
