import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recorded, runOnPhp } from '../support/oracle';
import { isLegacyOracle, oracleHasClass, skipAloud } from './installed';
import { comparable, fixtures } from './support';

/** What PHP lacks to run a fixture, and how to give it that. */
function missingFor(fixture: string): string | undefined {
  const needsLegacy = fixture === 'yaml';
  if (isLegacyOracle() !== needsLegacy) return `JMS ${needsLegacy ? '1.14' : '3'} in JMS_LENS_AUTOLOAD`;
  if (fixture.startsWith('hateoas') && !oracleHasClass('Hateoas\\HateoasBuilder'))
    return 'Hateoas in JMS_LENS_EXTRA_AUTOLOAD';
  if (fixture.startsWith('consistence') && !oracleHasClass('Consistence\\Enum\\Enum'))
    return 'Consistence in JMS_LENS_EXTRA_AUTOLOAD';
  return undefined;
}

describe('the recorded previews', () => {
  for (const { name, directory, file, cases } of fixtures) {
    it(`of the ${name} fixture are what the real libraries give`, function () {
      this.timeout(60_000);
      const missing = missingFor(name);
      if (missing) skipAloud(this, `the ${name} fixture needs ${missing}.`);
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
