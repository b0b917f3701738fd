import { join } from 'node:path';
import { recorded, runBatchesOnPhp } from '../support/oracle';
import { codeCases, requestsOf } from './code-cases';

describe('the documents that schemas of getters, handlers and listeners must accept', () => {
  it('are what the real library writes', () => {
    recorded(join(__dirname, 'code.recorded.json'), () => {
      const results = runBatchesOnPhp(
        codeCases.map((each) => ({ project: each.files, requests: requestsOf(each) })),
      );
      return Object.fromEntries(
        codeCases.map(({ name }, index) => [name, results[index].map((result) => result.output ?? result)]),
      );
    });
  });
});
