import assert from 'node:assert/strict';
import { isLegacyOracle } from '../serializer/installed';
import { compareEngines, type Comparison } from './compare';

const CASES = Number(process.env.JMS_LENS_CASES ?? 400);
const SEED = Number(process.env.JMS_LENS_SEED ?? 1);
const PROJECTS_A_ROUND = 10;

function report({ seed, files, request, php, ours }: Comparison): string {
  const sources = Object.entries(files).map(([path, text]) => `--- ${path}\n${text}`);
  return [
    `The project of seed ${seed}:`,
    ...sources,
    JSON.stringify({ request, php, ours }, undefined, 2),
  ].join('\n');
}

describe('generated classes, mappings, samples and payloads', () => {
  it(`give the real library's output or exception in ${CASES} cases from seed ${SEED}`, async function () {
    this.timeout(0);
    const legacy = isLegacyOracle();
    const all: Comparison[] = [];
    for (let seed = SEED; all.length < CASES; seed += PROJECTS_A_ROUND) {
      all.push(
        ...(await compareEngines(
          Array.from({ length: PROJECTS_A_ROUND }, (_, index) => seed + index),
          legacy,
        )),
      );
    }

    const count = (test: (comparison: Comparison) => unknown) => all.filter(test).length;
    const different = all.filter(({ verdict }) => verdict === 'different');
    const figures = {
      cases: all.length,
      deserializing: count(({ request }) => request.direction),
      xml: count(({ request }) => request.format === 'xml'),
      exceptions: count(({ php }) => php.error),
      equal: count(({ verdict }) => verdict === 'equal'),
      noted: count(({ verdict }) => verdict === 'noted'),
      different: different.length,
    };
    console.log(`    ${JSON.stringify(figures)}`);
    assert.equal(different.length, 0, different[0] && report(different[0]));
    assert.equal(
      count(({ php }) => php.invalid),
      0,
      'Every generated sample must be valid.',
    );
    assert.ok(figures.noted <= all.length / 100, 'A note must stay the exception.');
    assert.ok(figures.exceptions < all.length / 2, 'Most cases must get as far as an output.');
  });
});
