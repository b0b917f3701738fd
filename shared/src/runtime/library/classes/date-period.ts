import { compare } from '../../comparison';
import { NotEvaluated } from '../../errors';
import type { Host, NativeClass } from '../../native';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from '../../value';
import { classMethods, method } from '../define';
import * as p from '../parameters';

const EXCLUDE_START_DATE = 1;
const INCLUDE_END_DATE = 2;

class PeriodState implements NativeState {
  constructor(readonly dates: PhpArray) {}

  copy(): NativeState {
    return this;
  }
}

function copyOf({ className, native }: PhpObject): PhpObject {
  return new PhpObject(className, native?.copy());
}

/** `end` is a date, or the number of repetitions. */
function datesOf(
  start: PhpObject,
  interval: PhpObject,
  end: PhpValue,
  options: number,
  host: Host,
): PhpArray {
  const isWithin = (date: PhpObject, index: bigint): boolean =>
    typeof end === 'bigint' ? index <= end : compare(date, end, host) < (options & INCLUDE_END_DATE ? 1 : 0);
  const dates = new PhpArray();
  let date: PhpValue = copyOf(start);
  for (let index = 0n; date instanceof PhpObject && isWithin(date, index); index++) {
    if (index > 0n || !(options & EXCLUDE_START_DATE)) dates.push(date);
    date = host.callMethod(copyOf(date), 'add', [interval]);
  }
  return dates;
}

function periodOf({ native }: PhpObject): PhpArray {
  if (native instanceof PeriodState) return native.dates;
  throw new NotEvaluated('this DatePeriod was not constructed');
}

export const datePeriodClass: NativeClass = {
  name: 'DatePeriod',
  interfaces: ['IteratorAggregate', 'Traversable'],
  constants: new Map([
    ['EXCLUDE_START_DATE', BigInt(EXCLUDE_START_DATE)],
    ['INCLUDE_END_DATE', BigInt(INCLUDE_END_DATE)],
  ]),
  ...classMethods('DatePeriod', [
    method(
      '__construct',
      {
        start: p.mixed,
        interval: p.optional(p.mixed, null),
        end: p.optional(p.mixed, null),
        options: p.optional(p.int, 0),
      },
      (self, { start, interval, end, options }, { host }) => {
        const isPlainDate = start instanceof PhpObject && /^DateTime(Immutable)?$/.test(start.className);
        const goesForward = interval instanceof PhpObject && interval.properties.get('invert') === 0n;
        const hasEnd =
          typeof end === 'bigint'
            ? end > 0n && !(options & INCLUDE_END_DATE)
            : host.isInstance(end, 'DateTimeInterface');
        if (!isPlainDate || !goesForward || !hasEnd)
          throw new NotEvaluated('this form of DatePeriod is not supported');
        self.native = new PeriodState(datesOf(start, interval, end, options, host));
        return null;
      },
    ),
  ]),
  iterate: (self) =>
    [...periodOf(self)].map(([index, date]) => [index, date instanceof PhpObject ? copyOf(date) : date]),
};
