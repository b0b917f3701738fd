import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertSameAsPhp, evaluator } from './evaluate';

const DIRECTORY = join(__dirname, 'recorded');

describe('the built-in library', () => {
  let evaluate;
  before(async () => (evaluate = await evaluator()));

  for (const file of readdirSync(DIRECTORY)) {
    it(`gives PHP's recorded results for ${file.split('.')[0]}`, () => {
      const { written, generated } = JSON.parse(readFileSync(join(DIRECTORY, file), 'utf8'));
      assertSameAsPhp(evaluate, Object.entries(written), Object.entries(generated));
    });
  }
});
