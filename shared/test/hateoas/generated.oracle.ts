import assert from 'node:assert/strict';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { answerOf, comparable, previewOf } from '../serializer/support';
import { recorded, runBatchesOnPhp } from '../support/oracle';
import { projectOf } from '../support/project';
import { generateCases } from './generate-cases';
import { skipWithoutHateoas } from './installed';

const CASES = Number(process.env.JMS_LENS_CASES ?? 100);
const SEED = Number(process.env.JMS_LENS_SEED ?? 100);

function answered(firstSeed: number, projects: number) {
  const batches = Array.from({ length: projects }, (_, index) => generateCases(firstSeed + index));
  return runBatchesOnPhp(batches).map((results, index) => ({
    seed: firstSeed + index,
    files: batches[index].project,
    cases: batches[index].requests.map((request, r) => {
      assert.equal(results[r].invalid, undefined);
      return { request, expect: comparable(results[r]) };
    }),
  }));
}

describe('generated relations', function () {
  this.timeout(0);
  before(skipWithoutHateoas);

  it('are recorded as the real Hateoas writes them', () => {
    recorded(join(__dirname, 'generated.recorded.json'), () => answered(1, 10));
  });

  it(`give the real Hateoas's output or exception in about ${CASES} cases from seed ${SEED}`, async () => {
    const figures = { cases: 0, withRelations: 0, exceptions: 0, noted: 0 };
    const differences = [];
    for (const { seed, files, cases } of answered(SEED, Math.ceil(CASES / 10))) {
      const { project } = await projectOf(files);
      for (const { request, expect } of cases) {
        const result = previewOf(project, request);
        figures.cases++;
        if (expect.error) figures.exceptions++;
        if (/"_links"|"_embedded"| rel="| href="/.test(expect.output ?? '')) figures.withRelations++;
        if (isDeepStrictEqual(answerOf(result), expect)) continue;
        if (result.notes.some(({ kind }) => kind === 'not-evaluated')) figures.noted++;
        else differences.push({ seed, request, php: expect, ours: answerOf(result) });
      }
    }
    console.log(`    ${JSON.stringify({ ...figures, different: differences.length })}`);
    assert.equal(differences.length, 0, JSON.stringify(differences.slice(0, 20), undefined, 2));
    assert.ok(figures.noted <= figures.cases / 100, 'A note must stay the exception.');
    assert.ok(figures.withRelations > figures.cases / 3, 'Many cases must get as far as a relation.');
  });
});
