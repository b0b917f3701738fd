import assert from 'node:assert/strict';
import { preview, schema } from '../../src/index';
import { generateProject } from '../generated/cases';
import { damage } from '../generated/damage';
import { Random } from '../generated/random';
import { generateCases } from '../hateoas/generate-cases';
import { skipWithoutHateoas } from '../hateoas/installed';
import { isLegacyOracle, skipAloud } from '../serializer/installed';
import { runBatchesOnPhp } from '../support/oracle';
import { projectOf } from '../support/project';
import { compilerMessages, schemaText, validatorOf } from './support';
import { alterations, wellTypedRequests } from './well-typed';

const CASES = Number(process.env.JMS_LENS_CASES ?? 120);
const SEED = Number(process.env.JMS_LENS_SEED ?? 1);
const [CONTEXTS, SAMPLES, PROJECTS_A_ROUND] = [3, 8, 6];
/** The slower checks take only the first schemas of a long run. */
const MOST_SCHEMAS = 60;

/** What the real library wrote for the samples of one type in one context. */
async function* writtenDocuments(withRelations: boolean) {
  for (let first = SEED, count = 0; count < CASES; first += PROJECTS_A_ROUND) {
    const batches = Array.from({ length: PROJECTS_A_ROUND }, (_, index) => {
      const [seed, random] = [first + index, new Random(first + index)];
      const { files, models } = generateProject(random, false);
      const requests = Array.from({ length: CONTEXTS }, () =>
        wellTypedRequests(random, models, SAMPLES),
      ).flat();
      return { seed, random, models, requests, project: withRelations ? generateCases(seed).project : files };
    });
    for (const [index, results] of runBatchesOnPhp(batches).entries()) {
      const { requests, project: files, ...batch } = batches[index];
      const { project } = await projectOf(files);
      assert.deepEqual(
        results.filter(({ invalid }) => invalid),
        [],
      );
      for (let start = 0; start < requests.length; start += SAMPLES) {
        const outputs = results.slice(start, start + SAMPLES).flatMap(({ output }) => output ?? []);
        count += outputs.length;
        if (outputs.length > 0)
          yield { ...batch, files, project, outputs, request: { ...requests[start], sample: undefined } };
      }
    }
  }
}

type Written = Awaited<ReturnType<ReturnType<typeof writtenDocuments>['next']>>['value'] & object;

async function collect(withRelations: boolean): Promise<Written[]> {
  const all = [];
  for await (const each of writtenDocuments(withRelations)) all.push(each);
  return all;
}

function where({ seed, request }: Written): string {
  return `seed ${seed}, ${JSON.stringify(request)}`;
}

function assertNone(faults: readonly string[]): void {
  assert.equal(faults.length, 0, `${faults.length} in all:\n${faults.slice(0, 10).join('\n')}`);
}

const validators = new Map<Written, ReturnType<typeof validatorOf>>();

function validatorFor(each: Written) {
  if (!validators.has(each)) validators.set(each, validatorOf(schemaText(each.project, each.request)));
  return validators.get(each);
}

function assertAccepted(all: readonly Written[]): void {
  const refused = all.flatMap((each) => {
    const refusal = validatorFor(each);
    return each.outputs.flatMap((output) => {
      const reason = refusal(JSON.parse(output));
      return reason ? `${where(each)}: ${reason}\n${output}` : [];
    });
  });
  console.log(`    ${all.flatMap(({ outputs }) => outputs).length} documents, ${all.length} schemas`);
  assertNone(refused);
}

describe(`the schemas of generated projects from seed ${SEED}`, function () {
  this.timeout(0);
  let all: Written[];

  before(async function () {
    if (isLegacyOracle()) skipAloud(this, 'Schemas describe the output of JMS 3.');
    all = await collect(false);
  });

  it('accept all that the real library writes', () => assertAccepted(all));

  it('refuse a key that is added, dropped or retyped', () => {
    const counts = { added: 0, dropped: 0, retyped: 0 };
    const admitted = all.flatMap((each) => {
      const refusal = validatorFor(each);
      const altered = each.outputs.flatMap((output) =>
        alterations(JSON.parse(output), each.request, each.models),
      );
      for (const { kind } of altered) counts[kind]++;
      return altered
        .filter(({ document }) => !refusal(document))
        .map(({ kind, document }) => `${where(each)}: ${kind}\n${JSON.stringify(document)}`);
    });
    console.log(`    ${JSON.stringify(counts)}`);
    assertNone(admitted);
    assert.ok(Object.values(counts).every((count) => count > CASES / 20));
  });

  it('admit only payloads that the real library reads whole', () => {
    const batches = all.slice(0, MOST_SCHEMAS).map(({ files, project, request, outputs, random }) => {
      const reading = { ...request, serializeNull: undefined, direction: 'deserialize' as const };
      const { output } = schema(project, reading);
      const refusal = output ? validatorOf(output) : () => 'JMS throws';
      const payloads = outputs
        .flatMap((each) => [each, damage(random, each, 'json')])
        .filter((payload) => {
          try {
            return !refusal(JSON.parse(payload));
          } catch {
            return false;
          }
        });
      return { project: files, requests: payloads.map((payload) => ({ ...reading, payload })) };
    });
    const faults = runBatchesOnPhp(batches).flatMap((results, b) =>
      results.flatMap(({ error }, r) => {
        const request = batches[b].requests[r];
        const isUncertain = schema(all[b].project, request).notes.some(
          ({ kind }) => kind === 'not-evaluated',
        );
        const ignored = preview(all[b].project, request).notes.find(({ kind }) => kind === 'ignored-key');
        const fault = error?.message ?? (isUncertain ? undefined : ignored?.message);
        return fault && !/^Invalid date/.test(fault) ? `${where(all[b])}: ${fault}\n${request.payload}` : [];
      }),
    );
    const count = batches.flatMap(({ requests }) => requests).length;
    console.log(`    ${count} payloads`);
    assertNone(faults);
    assert.ok(count > batches.length);
  });

  it('are TypeScript types that the documents have, and the altered ones lack', () => {
    const modules = all.slice(0, MOST_SCHEMAS).map(({ project, request, outputs, models, seed }, index) => {
      const types = schemaText(project, { ...request, schemaFormat: 'typescript' });
      const { $ref, required } = JSON.parse(schemaText(project, request));
      const root = $ref && !required ? $ref.split('/').at(-1) : /^export \w+ (\w+)/.exec(types)[1];
      const wrong = alterations(JSON.parse(outputs[0]), request, models).find(
        ({ kind }) => kind === 'dropped',
      );
      const uses = [
        ...outputs.map((output, n) => `export const right${n}: ${root} = ${output};`),
        ...(wrong
          ? ['// @ts-expect-error', `export const wrong: ${root} = ${JSON.stringify(wrong.document)};`]
          : []),
      ];
      return [`seed-${seed}-${index}.ts`, [types, ...uses].join('\n')];
    });
    assertNone(compilerMessages(Object.fromEntries(modules)));
  });

  it('are valid OpenAPI', async () => {
    const { Validator } = await import('@seriousme/openapi-schema-validator');
    const validator = new Validator();
    for (const each of all.slice(0, MOST_SCHEMAS)) {
      const document = JSON.parse(schemaText(each.project, { ...each.request, schemaFormat: 'openapi' }));
      assert.deepEqual(await validator.validate(document), { valid: true }, where(each));
    }
  });
});

describe(`the schemas of generated projects with relations from seed ${SEED}`, function () {
  this.timeout(0);
  before(skipWithoutHateoas);

  it('accept all that the real Hateoas writes', async () => assertAccepted(await collect(true)));
});
