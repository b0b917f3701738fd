import assert from 'node:assert/strict';
import { wallSeconds, wallTimeAt } from '../../src/runtime/date/calendar';
import { classes, previewIn } from './projects';

describe('20,000 rows with a date each', () => {
  const files = classes('class Row { public int $id; public \\DateTimeImmutable $at; }');
  const type = 'array<App\\Row>';

  it('are deserialized and serialized again, whole', async () => {
    const payload = JSON.stringify(
      Array.from({ length: 20_000 }, (_, id) => ({
        id,
        at: new Date(id * 9e7).toISOString().replace('.000Z', '+02:00'),
      })),
    );
    const read = await previewIn(files, { direction: 'deserialize', type, payload });
    assert.deepEqual(read.notes, []);
    assert.deepEqual(await previewIn(files, { type, sample: read.output }), { output: payload, notes: [] });
  });
});

describe('the calendar', () => {
  it("agrees with JavaScript's, over 200,000 years and around leap days", () => {
    const far = Array.from({ length: 5000 }, (_, step) => (step - 2500) * 1_234_567_891);
    const near = [1900, 2000, 2023, 2024].flatMap((year) =>
      [-1, 0].map((second) => Date.UTC(year, 2, 1) / 1000 + second),
    );
    for (const seconds of [...far, ...near]) {
      const date = new Date(seconds * 1000);
      const time = wallTimeAt(seconds);
      assert.deepEqual(time, {
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
        hour: date.getUTCHours(),
        minute: date.getUTCMinutes(),
        second: date.getUTCSeconds(),
      });
      assert.equal(wallSeconds({ ...time, year: time.year + 2, month: time.month - 24 }), seconds);
    }
  });
});
