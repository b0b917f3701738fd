import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { MANUAL, rulesManual } from '../../../.scripts/rules-manual';
import { allRules } from '../../src/integrations/rules';

describe('docs/rules.md', () => {
  it('is current', async () => {
    const isCurrent = readFileSync(MANUAL, 'utf8') === (await rulesManual());
    assert.ok(isCurrent, 'Run "npx tsx .scripts/rules-manual.ts".');
  });

  it('has one rule for each code', () => {
    const codes = allRules.map(({ code }) => code);
    assert.deepEqual(
      codes.filter((code, index) => codes.indexOf(code) !== index),
      [],
    );
  });
});
