import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { conversionsOf, seeds } from './conversions';
import { fixesOf } from './fixes';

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
        const failure = results[index].find(({ thrown }) => /ParseError|Fatal/.test(thrown));
        assert.equal(failure, undefined, `seed ${seed}, to ${to}`);
        if (!to) return;
        assert.deepEqual(results[index], results[index - 1], `seed ${seed}, to ${to}`);
        if (results[index].every(({ thrown }) => !thrown)) compared++;
      });
    }
    assert.ok(compared > all.length, `only ${compared} conversions were compared`);
  });
});

describe('fixes among scattered comments', () => {
  it('leave PHP that parses', async () => {
    const fixes = (await Promise.all(seeds(200).map(fixesOf))).flat();
    const texts = fixes.flatMap(({ context, original, files }) =>
      Object.keys(files)
        .filter((path) => path.endsWith('.php') && files[path] !== original[path])
        .map((path) => [context, original[path], files[path]]),
    );
    const broken = runPhp(
      `$parses = function ($code) { try { return (bool) token_get_all($code, TOKEN_PARSE); } catch (ParseError) { return false; } };
       return array_column(array_filter($input, fn ($fix) => $parses($fix[1]) && !$parses($fix[2])), 0);`,
      texts,
    );
    assert.deepEqual(broken, []);
    assert.ok(texts.length > 50);
  });
});
