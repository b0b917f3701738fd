import fc from 'fast-check';
import { formatDate, FORMAT_CHARACTERS } from '../../../src/runtime/date/format';
import { UTC } from '../../../src/runtime/date/zones';
import { between, bool, code, either, joined, lines, maybe, oneOf, quoted, type Topic } from './php-code';

const two = (min: number, max: number) => between(min, max).map((digits) => digits.padStart(2, '0'));
const region = oneOf`Europe/Berlin | Europe/London | America/New_York | Australia/Sydney | Asia/Kolkata | America/Sao_Paulo`;
const zone = either(region, region, oneOf`UTC | +01:00 | -05:30 | Z | CEST | EST | +00:00`);
const day = code`${oneOf`1969 | 1999 | 2020 | 2023 | 2024 | 2024`}-${two(1, 12)}-${either(two(1, 31), two(28, 31))}`;
const time = code`${two(0, 23)}:${two(0, 59)}:${two(0, 59)}${maybe(oneOf`.5 | .000250`)}`;
const nearClockChange = code`2024-${oneOf`03-09 | 03-10 | 03-30 | 03-31 | 04-01 | 10-26 | 10-27 | 10-28 | 11-02 | 11-03 | 04-07 | 10-06`} 0${between(0, 4)}:${oneOf`00 | 30`}`;
const wall = either(code`${day} ${time}`, day, nearClockChange);
const dateIn = (place) => code`(new DateTimeImmutable('${wall}', new DateTimeZone('${place}')))`;
const date = either(
  dateIn(zone),
  code`(new DateTimeImmutable('@${between(1729980000, 1729998000)}'))->setTimezone(new DateTimeZone('Europe/Berlin'))`,
);
const duration = code`P${maybe(code`${between(0, 2)}Y`)}${maybe(code`${between(0, 14)}M`)}${maybe(oneOf`1W`)}${maybe(code`${between(0, 2)}D`)}${maybe(code`T${maybe(code`${between(0, 30)}H`)}${maybe(oneOf`90M | 5S`)}`)}`;

const relative = either(
  code`${oneOf`+ | - | +`}${between(0, 30)} ${oneOf`sec | minutes | hour | hours | day | days | weeks | month | year | msec`}`,
  code`${oneOf`next | last | this`} ${oneOf`week | month | year | monday | Sun | friday`}`,
  oneOf`today | midnight | noon | tomorrow | yesterday | now | monday | first day of | last day of | first day of next month | last day of this month | 2 days ago | 10:30 | 3pm`,
);
const absolute = either(
  code`${day}${maybe(code`${oneOf`T | ,`.map((text) => text.replace(',', ' '))}${time}${maybe(oneOf`Z | +01:00 | -0530 | +02`)}`)}`,
  code`${oneOf`20240309 | 2024/3/9 | 3/9/2024 | 03/09/24 | 9.3.2024 | 09-03-2024 | 9 March 2024 | 9-Mar-24 | March 9th, 2024 | Sat, 09 Mar 2024 | Mon, 09 Mar 2024 | 0000-00-00`} ${maybe(either(time, oneOf`9:05 | 24:00 | 12:30 am | 7 PM`))} ${maybe(zone)}`,
  oneOf`2024-03 | March 2024 | 20240309T140500Z | 20240309140500 | @0 | @-1.5 | @1709989500.25 | -0001-11-30 | not a date | invalid | foo | hello world | 2024-13-45`,
);

export const dates: Topic = {
  written: lines`
    iterator_to_array(new DatePeriod(new DateTime('2024-01-31'), new DateInterval('P1M'), new DateTime('2024-05-02')))
    iterator_to_array(new DatePeriod(new DateTimeImmutable('2024-01-01'), new DateInterval('P1D'), 2, DatePeriod::EXCLUDE_START_DATE))
    iterator_to_array(new DatePeriod(new DateTime('2024-03-30 Europe/Prague'), new DateInterval('P1D'), new DateTime('2024-04-01 Europe/Prague'), DatePeriod::INCLUDE_END_DATE))
    [date_add(date_create('2024-01-31'), new DateInterval('P1M')), date_sub(date_create('2024-01-31'), new DateInterval('P1D')), date_timestamp_get(date_modify(date_create('1970-01-01'), '+1 day'))]
    (new DateTime('2024-03-09 14:05:00.25 Europe/Berlin'))->format('d j D l N w S z W m n M F t Y y X x o L H G h g a A i s v u B e T P p O Z I U c r \Y é')
    [(new DateTime('2024-03-31 02:30 Europe/Berlin'))->format('c'), (new DateTime('2024-10-27 02:30 Europe/Berlin'))->format('c'), (new DateTime('2024-11-03 01:30 America/New_York'))->format('c')]
    [(new DateTime('-0001-11-30'))->format('Y y x X c r o'), (new DateTime('1850-01-01 Europe/Berlin'))->format('c Z'), (new DateTime('2500-07-01 Europe/Berlin'))->format('c T')]
    (function () { $a = new DateTime('2024-01-31'); $b = clone $a; $a->modify('+1 month'); return [$a, $b, $a > $b, $b == DateTimeImmutable::createFromMutable($b)]; })()
    [(new DateTime())->setTimestamp(86400), (new DateTime('now', new DateTimeZone('+02:00')))->setDate(2024, 2, 30)->setTime(25, 0), new DateTime('2020-01-01') < new DateTime()]
    (new DateTime('2024-01-01'))->modify('nonsense')
    [date('c', 0), gmdate('H:i T e', 3600), mktime(0, 0, 0, 14, 1, 24), strtotime('2024-03-09 14:05'), strtotime('+1 day', 0), strtotime('foo'), checkdate(2, 30, 2024)]
    [date_create('foo'), date_create_immutable('2024-03-09'), date_format(date_create_from_format('!d', '09'), 'c'), date_diff(date_create('2024-01-01'), date_create('2025-03-01'))]
    [(new DateTimeZone('Europe/Berlin'))->getOffset(new DateTime('2024-07-01')), new DateTimeZone('UTC') == new DateTimeZone('UTC'), DateTime::ATOM, DateTimeInterface::RFC7231]
    array_map(fn ($name) => (new DateTimeZone($name))->getName(), ['utc', 'cest', 'europe/berlin', 'US/Eastern', 'Etc/GMT+1', 'GMT+1', '+1', '-0130', '+01:00:30', 'Japan', 'PRC'])
    new DateTimeZone('Europe/Berln')
    new DateTimeZone('UTC+1')
    new DateTimeZone('ACT')
    (new DateTime(timezone: new DateTimeZone('+01:00'), datetime: '2024-03-09'))->setTime(minute: 5, hour: 14)
    new DateTimeZone('')
    [new DateInterval('P0001-02-03T04:05:06'), DateInterval::createFromDateString('2 days 3 hours ago'), (new DateInterval('P1Y2DT3S'))->format('%Y %M %D %H %I %S %F %r %% %q')]
    new DateInterval('PT1.5S')
    new DateInterval('1 day')
    (function () { $i = new DateInterval('P1D'); $i->invert = 1; $i->f = 0.5; return [(new DateTime('2024-01-01'))->add($i), $i->d, $i->days]; })()
  `,
  generated: either(
    code`${date}->format('${joined(fc.constantFrom(...FORMAT_CHARACTERS.keys()), 8, ' ')}')`,
    code`new DateTime('${absolute}'${maybe(code`, new DateTimeZone('${zone}')`)})`,
    code`new DateTime('${day} ${joined(relative, 2, ' ')}')`,
    code`${date}->modify('${joined(relative, 2, ' ', 1)}')`,
    code`${date}->modify('${absolute}')`,
    code`${date}->${oneOf`add | sub`}(new DateInterval('${duration}'))`,
    code`${date}->${oneOf`add | sub`}(${dateIn(oneOf`UTC`)}->diff(${dateIn(oneOf`UTC`)}))`,
    code`${date}->${either(code`setTime(${between(0, 3)}, 30)`, code`setDate(2024, ${between(0, 13)}, ${between(27, 31)})`, code`setISODate(${between(2020, 2027)}, ${between(0, 53)}, ${between(0, 7)})`, code`setTimezone(new DateTimeZone('${zone}'))`)}`,
    code`${date}->diff(${date}, ${bool})`,
    zone.chain((name) => code`${dateIn(fc.constant(name))}->diff(${dateIn(fc.constant(name))})`),
  ),
};

const format = either(
  oneOf`Y-m-d | Y-m-d\TH:i:sP | Y-m-d H:i:s.u | Y-m-d\TH:i:s.vp | d/m/y g:i A | D, d M Y H:i:s O | U | U.u | Ymd | jS F Y | Y z | H:i | Y-m-d H:i:s e | Y-m-d T`,
  joined(
    oneOf`Y | y | m | n | d | j | H | G | h | i | s | v | A | M | D | P | - | : | / | ,`.map((text) =>
      text.replace(',', ' '),
    ),
    5,
    '',
    1,
  ),
);
const edit = oneOf`0 | 9 | 61 | x | - | , | Z | +02:00`.map((text) => text.replace(',', ' '));

/** A text that fits the format, or one that almost does. */
const formatAndText = fc
  .tuple(
    format,
    between(0, 2e9),
    fc.option(fc.tuple(between(0, 30), between(0, 2), maybe(edit)), { freq: 2 }),
    oneOf`!% | %| | !%+ | !%* | !%?`,
  )
  .map(([pattern, seconds, change, frame]) => {
    const text = formatDate(pattern, { seconds: Number(seconds), microsecond: 123456, zone: UTC });
    const at = Number(change?.[0]) % (text.length + 1);
    const changed = change ? text.slice(0, at) + change[2] + text.slice(at + Number(change[1])) : text;
    return `'${frame.replace('%', pattern)}', '${changed}'`;
  });

export const dateFormats: Topic = {
  written: lines`
    DateTime::createFromFormat('Y-m-d', '2024-03-09')->format('D, d M Y P')
    DateTime::createFromFormat('Y-m-d', '2024-03-09', new DateTimeZone('Europe/Berlin'))->setTime(0, 0)
    array_map(fn ($zone) => [DateTime::createFromFormat('Y-m-d H:i', '2024-10-27 02:30', new DateTimeZone($zone)), DateTime::createFromFormat('Y-m-d H:i e', "2024-10-27 02:30 $zone"), new DateTime('2024-11-03 01:30', new DateTimeZone($zone))], ['Europe/Berlin', 'America/New_York'])
    DateTime::createFromFormat('H:i', '14:05')->format('H:i:s.u')
    [DateTime::createFromFormat('!Y-m-d', '2024-02-30'), DateTime::getLastErrors()]
    [DateTime::createFromFormat('!Y-m-d+', '2024-02-03 x'), DateTime::getLastErrors()]
    [DateTime::createFromFormat('!Y#m', '2024.02'), DateTime::getLastErrors()]
    [DateTime::createFromFormat('!Y-m-d', '2024-02'), DateTime::getLastErrors()]
    [DateTime::createFromFormat('!Y-m-d', '2024-02-03 x'), DateTime::getLastErrors()]
    [DateTime::createFromFormat('Y-m-d!', '2024-03-09'), DateTime::createFromFormat('U', '-5'), DateTime::createFromFormat('!Y', '')]
    DateTime::createFromFormat('Y', "2024\0")
  `,
  generated: code`DateTimeImmutable::createFromFormat(${formatAndText}${maybe(code`, new DateTimeZone(${quoted(zone)})`)})`,
};
