import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recorded, runOnPhp } from '../support/oracle';
import { isLegacyOracle, oracleHasClass } from './installed';
import { comparable, fixtures } from './support';

function isInstalledFor(fixture: string): boolean {
  if (isLegacyOracle()) return fixture === 'yaml';
  if (fixture.startsWith('hateoas')) return oracleHasClass('Hateoas\\HateoasBuilder');
  return fixture.startsWith('consistence') ? oracleHasClass('Consistence\\Enum\\Enum') : fixture !== 'yaml';
}

describe('the recorded previews', () => {
  for (const { name, directory, file, cases } of fixtures) {
    it(`of the ${name} fixture are what the real libraries give`, function () {
      this.timeout(60_000);
      if (!isInstalledFor(name)) this.skip();
      // The runner reads no bundle configuration: oracle.json tells it the same settings.
      const settings = join(directory, 'oracle.json');
      const setup = existsSync(settings) ? JSON.parse(readFileSync(settings, 'utf8')) : undefined;
      const results = runOnPhp(
        directory,
        cases.map(({ request }) => request),
        setup,
      );
      const flawed = results.flatMap(({ invalid, warnings }, i) =>
        invalid || warnings ? [[cases[i].name, invalid ?? warnings]] : [],
      );
      assert.deepEqual(flawed, []);
      recorded(file, () => cases.map((one, index) => ({ ...one, expect: comparable(results[index]) })));
    });
  }
});
