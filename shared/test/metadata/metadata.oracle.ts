import { join } from 'node:path';
import { recorded, runBatchesOnPhp } from '../support/oracle';
import { metadataCases, requests } from './cases';

describe('metadata on the real library', () => {
  it('gives the recorded results', () => {
    recorded(join(__dirname, 'metadata.recorded.json'), () => {
      const results = runBatchesOnPhp(Object.values(metadataCases).map((project) => ({ project, requests })));
      return Object.fromEntries(Object.keys(metadataCases).map((name, index) => [name, results[index]]));
    });
  });
});
