/** Runs generated cases on both engines. */
import { isDeepStrictEqual } from 'node:util';
import type { PreviewRequest } from '../../src/serializer/preview-types';
import { answerOf, comparable, previewOf } from '../serializer/support';
import { runBatchesOnPhp, type OracleResult } from '../support/oracle';
import { projectOf } from '../support/project';
import { deserializationRequest, generateProject, serializationRequest } from './cases';
import { Random } from './random';

const SAMPLES_A_PROJECT = 14;

export interface Comparison {
  /** Generates this project again. */
  readonly seed: number;
  readonly files: Record<string, string>;
  readonly request: PreviewRequest;
  readonly php: OracleResult;
  readonly ours: object;
  /** `noted`: the preview differs, and says so in a note. */
  readonly verdict: 'equal' | 'noted' | 'different';
}

function generateBatch(seed: number, legacy: boolean) {
  const random = new Random(seed);
  const { files, models } = generateProject(random, legacy);
  const requests = Array.from({ length: SAMPLES_A_PROJECT }, () =>
    serializationRequest(random, models, legacy),
  );
  return { seed, random, project: files, requests };
}

/** Each seed makes one project with about twenty cases. With `legacy`, they are YAML output for JMS 1.x. */
export async function compareEngines(seeds: readonly number[], legacy: boolean): Promise<Comparison[]> {
  const writing = seeds.map((seed) => generateBatch(seed, legacy));
  const written = runBatchesOnPhp(writing);
  const reading = writing.map((batch, b) => ({
    ...batch,
    requests: legacy
      ? []
      : batch.requests.flatMap(
          (request, r) => deserializationRequest(batch.random, request, written[b][r]) ?? [],
        ),
  }));
  const read = runBatchesOnPhp(reading);

  const comparisons: Comparison[] = [];
  for (const [b, { seed, project: files }] of writing.entries()) {
    const { project } = await projectOf(files);
    const answers = [...written[b], ...read[b]];
    for (const [r, request] of [...writing[b].requests, ...reading[b].requests].entries()) {
      const result = previewOf(project, request);
      const isEqual = isDeepStrictEqual(answerOf(result), comparable(answers[r]));
      const isNoted = result.notes.some(({ kind }) => kind === 'not-evaluated' || kind === 'info');
      comparisons.push({
        seed,
        files,
        request,
        php: answers[r],
        ours: result,
        verdict: isEqual ? 'equal' : isNoted ? 'noted' : 'different',
      });
    }
  }
  return comparisons;
}
