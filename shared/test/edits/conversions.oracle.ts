import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { conversionsOf, seeds } from './conversions';

const SCRIPT = readFileSync(join(__dirname, 'read-metadata.php'), 'utf8');

describe('converted mappings on the real library', () => {
  it('compile, and have the metadata that they had', async () => {
    let compared = 0;
    const all = seeds(30);
    for (let first = 0; first < all.length; first += 50) {
      const cases = await Promise.all(all.slice(first, first + 50).map(conversionsOf));
      const states = cases.flatMap(({ original, steps, classNames }, index) =>
        [{ to: undefined, files: original }, ...steps.filter(({ refusal }) => !refusal)].map((step) => ({
          ...step,
          classNames,
          seed: first + index,
        })),
      );
      const results = withDirectories(
        states.map(({ files }) => files),
        (directories) =>
          runPhp(
            SCRIPT,
            directories.map((directory, index) => ({ directory, classNames: states[index].classNames })),
          ),
      );
      states.forEach(({ seed, to }, index) => {
        if (!to) return;
        assert.deepEqual(results[index], results[index - 1], `seed ${seed}, to ${to}`);
        if (results[index].every(({ thrown }) => !thrown)) compared++;
      });
    }
    assert.ok(compared > all.length, `only ${compared} conversions were compared`);
  });
});
