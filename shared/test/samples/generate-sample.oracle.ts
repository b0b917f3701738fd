import assert from 'node:assert/strict';
import { serializerPlugins } from '../../src/integrations/serializer-plugins';
import { generateSample } from '../../src/samples/generate-sample';
import { preview } from '../../src/serializer/preview';
import { readType } from '../../src/type-expression/read-type';
import { runOnPhp } from '../support/oracle';
import { projectOf } from '../support/project';
import { SHOP, SHOP_TYPES } from './shop';

describe('generated samples, on the real library', () => {
  for (const format of ['json', 'xml'] as const) {
    it(`are accepted, and give our ${format}`, async () => {
      const { project } = await projectOf(SHOP);
      const requests = SHOP_TYPES.map((type) => ({
        type,
        format,
        sample: generateSample(project, readType(type).type).text,
      }));
      const ours = requests.map((request) => ({
        output: preview(project, request, serializerPlugins).output,
      }));
      assert.deepEqual(ours, runOnPhp(SHOP, requests));
    });
  }
});
