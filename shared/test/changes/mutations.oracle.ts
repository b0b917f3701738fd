import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { generateProject, serializationRequest } from '../generated/cases';
import { Random } from '../generated/random';
import { runBatchesOnPhp, type OracleResult } from '../support/oracle';
import { mutated, respelled, withModels } from './mutations';
import { compared, php, summaryOf } from './support';

const PROJECTS = Number(process.env.JMS_LENS_PROJECTS ?? 4);
const SEED = Number(process.env.JMS_LENS_SEED ?? 1);
const [SAMPLES, MUTATIONS, CONVERSIONS] = [8, 6, 2];

/** It hands any value to the serializer, in both formats. */
const GATEWAY = php(
  `class Gateway { function run(\\JMS\\Serializer\\Serializer $serializer, $any, Leaf $a, Node $b, Shape $c) {
    return [$serializer->serialize([$a, $b, $c], 'json'), $serializer->serialize($any, 'xml')]; } }`,
);

function jsonOutline(value: unknown) {
  if (Array.isArray(value)) return value.map(jsonOutline);
  if (typeof value !== 'object' || value === null) return value === null ? null : typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, jsonOutline(item)]));
}

/** The keys and JSON types of an output, or the names and order of its elements. */
function outlineOf({ output }: OracleResult) {
  if (output === undefined) return undefined;
  if (!output.startsWith('<?xml')) return jsonOutline(JSON.parse(output));
  const markup = output.replace(/<!\[CDATA\[.*?\]\]>/gs, '').replace(/<([\w:-]+)([^<>]*)\/>/g, '<$1$2></$1>');
  return Array.from(
    markup.matchAll(/<(\/?)(?:[\w-]+:)?([\w-]+)([^<>]*)>/g),
    ([, slash, name, attributes]) => [
      slash + name,
      Array.from(
        attributes.matchAll(/ (?!xmlns)(?:[\w-]+:)?([\w-]+)="/g),
        ([, attribute]) => attribute,
      ).sort(),
    ],
  );
}

function trialOf(seed: number) {
  const random = new Random(seed);
  const { files, models } = generateProject(random, false);
  const before = { ...files, 'src/Gateway.php': GATEWAY };
  const requests = Array.from({ length: SAMPLES }, () => serializationRequest(random, models, false));
  // The default values of every class, without a context, show the order of all its keys.
  for (const { name } of models.filter(({ abstract }) => !abstract))
    requests.push({ sample: JSON.stringify({ '@class': name }), serializeNull: true });
  const variants = [
    ...Array.from({ length: MUTATIONS }, () => mutated(random, models)),
    ...Array.from({ length: CONVERSIONS }, () => ({ edit: 'spelling', models: respelled(random, models) })),
  ].map((variant) => ({ edit: variant.edit, files: withModels(before, variant.models) }));
  return { seed, before, requests, variants };
}

describe('diff on mutated generated projects', () => {
  it(`reports what changes the real library's output, and no conversion, in ${PROJECTS} projects from seed ${SEED}`, async function () {
    this.timeout(0);
    const figures = { mutations: 0, changingOutput: 0, conversions: 0 };
    const faults: string[] = [];
    for (let seed = SEED; seed < SEED + PROJECTS; seed++) {
      const { before, requests, variants } = trialOf(seed);
      const projects = [before, ...variants.map(({ files }) => files)];
      const [old, ...answers] = runBatchesOnPhp(projects.map((project) => ({ project, requests })));
      for (const [index, { edit, files }] of variants.entries()) {
        const deleted = Object.fromEntries(Object.keys(before).map((path) => [path, undefined]));
        const { changes } = await compared({ before, after: { ...deleted, ...files } });
        const differing = answers[index].findIndex((answer, at) => {
          const [was, is] = [outlineOf(old[at]), outlineOf(answer)];
          return was !== undefined && is !== undefined && !isDeepStrictEqual(was, is);
        });
        // JMS's drivers differ in details, so a conversion is quiet only where the library says the same.
        const isConversion =
          edit === 'spelling' && answers[index].every(({ output }, at) => output === old[at].output);
        figures[isConversion ? 'conversions' : 'mutations']++;
        if (differing >= 0) figures.changingOutput++;
        if (isConversion && changes.length > 0)
          faults.push(
            `seed ${seed}: a conversion gives ${changes.map((change) => `${summaryOf(change)} ${change.text}`)}`,
          );
        if (differing >= 0 && changes.length === 0)
          faults.push(
            `seed ${seed}: missed ${edit}\n${old[differing].output}\n${answers[index][differing].output}`,
          );
      }
    }
    console.log(`    ${JSON.stringify(figures)}`);
    assert.equal(faults.length, 0, faults.join('\n\n'));
    assert.ok(figures.changingOutput > figures.mutations / 8, 'Enough mutations must show in the output.');
    assert.ok(figures.conversions > PROJECTS, 'Most conversions must keep the output.');
  });
});
