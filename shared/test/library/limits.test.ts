import assert from 'node:assert/strict';
import { evaluator, NOT_EVALUATED } from './evaluate';

const unevaluated = {
  'depends on the clock': [
    'time()',
    "date('Y')",
    "(new DateTime())->format('Y-m-d')",
    "(new DateTime('tomorrow'))->getTimestamp()",
    "DateTime::createFromFormat('Y-m-d', '2024-03-09')->format('H')",
    "DateTime::createFromFormat('Y-m-d', '2024-03-09')->setTimezone(new DateTimeZone('Asia/Tokyo'))->format('d')",
    "DateTime::createFromFormat('H:i', '14:05')->format('D')",
    "new DateTime('2100-01-01') > new DateTime()",
    "(new DateTime('1985-12-10'))->diff(new DateTime())",
  ],
  'would take too much memory or time': [
    "str_repeat('a', PHP_INT_MAX)",
    "str_pad('', 10 ** 10)",
    "sprintf('%2000000000d', 1)",
    'number_format(1, 10 ** 9)',
    'range(0, 10 ** 10)',
    'range(0, INF)',
    'array_fill(0, 10 ** 9, 0)',
    'array_pad([], 10 ** 9, 0)',
    "implode(str_repeat('a', 10 ** 5), range(0, 10 ** 5))",
    "str_replace('a', str_repeat('b', 10 ** 5), str_repeat('a', 10 ** 5))",
    "strtr(str_repeat('a', 10 ** 5), ['a' => str_repeat('b', 10 ** 5)])",
    "preg_replace('/.+/', str_repeat('$0', 10 ** 5), str_repeat('a', 10 ** 5))",
    'json_encode(array_fill(0, 10 ** 4, array_fill(0, 10 ** 4, 0)))',
    "json_decode(str_repeat('[', 10 ** 5), true, 10 ** 6)",
    "preg_match('/^(?:a+)+$/', str_repeat('a', 60) . '!')",
    "(new DateTime('2024-01-01'))->modify('+9999999999 years')",
  ],
  'is in a form that is not supported': [
    "new DateTime('2024-W10-6')",
    "(new DateTime('2024-03-09'))->modify('+3 weekdays')",
    "(new DateTime('2024-03-09 Asia/Kathmandu'))->format('T')",
    "(new DateTime('1930-07-01 Europe/Amsterdam'))->format('c')",
    "preg_match('/\\((?R)*\\)/', '()')",
    "preg_match('/(?:(a)|b)+/', 'ab', $m)",
    "preg_match('/[/', '')",
    "mb_strlen('é', 'UTF-16')",
    "htmlentities('é')",
    "hash('xxh64', '')",
    "(function ($a) { usort($a, fn ($x, $y) => $x[0] < $y[0] ? -1 : 1); })(['a1', 'a2', 'a3'])",
  ],
};

describe('the built-in library', () => {
  let evaluate;
  before(async () => (evaluate = await evaluator()));

  for (const [reason, codes] of Object.entries(unevaluated)) {
    it(`does not guess at what ${reason}`, () => {
      assert.deepEqual(
        codes.filter((code) => evaluate(code) !== NOT_EVALUATED),
        [],
      );
    });
  }
});
