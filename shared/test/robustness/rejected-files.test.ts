import assert from 'node:assert/strict';
import { preview } from '../../src/index';
import { projectOf } from '../support/project';

const MAPPING = 'App\\A:\n  properties:\n    a: { serialized_name: b } # café\n';

async function notesWith(mapping) {
  const { project } = await projectOf({
    'jms-lens.json': '{"metadataDirs": {"App": "config"}}',
    'src/A.php': '<?php namespace App; class A { public int $a; }',
    'config/A.yml': mapping,
  });
  return preview(project, { type: 'App\\A' }).notes.map(({ kind, message }) => `${kind}: ${message}`);
}

describe('a preview of a mapping that PHP would reject', () => {
  it('says so for YAML that is not UTF-8', async () => {
    assert.deepEqual(await notesWith(MAPPING), []);
    assert.match((await notesWith(Buffer.from(MAPPING, 'latin1'))).join(), /^not-evaluated: .*not UTF-8/);
  });

  it('does not blame the generated sample for a YAML syntax error', async () => {
    assert.deepEqual(await notesWith('App\\A:\n\tproperties: ~\n'), []);
  });
});
