import assert from 'node:assert/strict';
import { formatDate } from '../../src/runtime/date/format';
import { isTimeZone, parseZone, timeZoneNames } from '../../src/runtime/date/zones';
import { ABBREVIATIONS } from '../../src/runtime/date/zone-abbreviations';
import { NotEvaluated } from '../../src/runtime/errors';
import { runPhp } from '../support/oracle';

/** A winter and a summer day of some years whose rules no longer change. */
const INSTANTS = [1997, 2005, 2012, 2019, 2023].flatMap((year) =>
  [0, 6].map((month) => Date.UTC(year, month, 15) / 1000),
);

function differences(format: string, zones: string[]): string[] {
  const expected = runPhp(
    `return array_map(fn ($zone) => array_map(
      fn ($time) => (new DateTime("@$time"))->setTimezone(new DateTimeZone($zone))->format($input['format']),
      $input['instants']), $input['zones']);`,
    { format, zones, instants: INSTANTS },
  );
  return zones.flatMap((name, row) =>
    INSTANTS.flatMap((seconds, column) => {
      try {
        const ours = formatDate(format, { seconds, microsecond: 0, zone: parseZone(name) });
        return ours === expected[row][column] ? [] : [`${name}: ${ours}, not ${expected[row][column]}`];
      } catch (error) {
        if (error instanceof NotEvaluated) return [];
        throw error;
      }
    }),
  );
}

describe('time zones, against PHP', () => {
  it('accepts every name and abbreviation that PHP lists', () => {
    const names = runPhp(
      'return [...array_keys(timezone_abbreviations_list()), ...timezone_identifiers_list()];',
    );
    assert.deepEqual(
      names.filter((name) => !isTimeZone(name)),
      [],
    );
  });

  for (const format of ['c p', 'Y-m T', 'Y-m I']) {
    it(`prints ${format} in every zone`, () => {
      assert.deepEqual(differences(format, [...timeZoneNames(), ...ABBREVIATIONS.keys()]), []);
    });
  }
});
