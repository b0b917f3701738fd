/** Seeded projects and the requests to try on them. */
import type { Groups, PreviewRequest } from '../../src/serializer/preview-types';
import type { OracleResult } from '../support/oracle';
import { DEFAULT_MANIFEST } from '../support/project';
import { damage } from './damage';
import type { Sampler } from './kinds';
import { generateModels, GROUPS, NAMES, VERSIONS, type Model } from './model';
import type { Random } from './random';
import { spellXml, spellYaml } from './spell-files';
import { spellClass } from './spell-php';

const DEEPEST_OBJECT = 3;

const ENUMS = {
  'src/Tone.php': "<?php namespace App; enum Tone: string { case Warm = 'warm'; case Cold = '0'; }",
  'src/Rank.php': '<?php namespace App; enum Rank: int { case Low = 0; case High = 12; }',
  'src/Side.php': '<?php namespace App; enum Side { case Left; case Right; }',
};

const LEGACY_SETUP = {
  'composer.json': DEFAULT_MANIFEST.replace('^3.32', '^1.14'),
  'src/serializer.php': '<?php return \\JMS\\Serializer\\SerializerBuilder::create()->build();',
};

export function generateProject(random: Random, legacy: boolean) {
  const enums = !legacy && random.chance(60);
  const models = generateModels(random, { enums, legacy });
  const config = {
    metadataDirs: { App: 'mappings' },
    enumSupport: enums && random.chance(90),
    // JMS 1.x splits a run of capitals in its own way.
    naming: random.maybe(20, () => 'identical') ?? (legacy ? 'identical' : undefined),
  };
  const files: Record<string, string> = {
    ...(enums && ENUMS),
    'jms-lens.json': JSON.stringify(config),
    'mappings/.keep': '',
    ...(legacy && LEGACY_SETUP),
  };
  for (const model of models) {
    const name = model.name.replace('App\\', '');
    files[`src/${name}.php`] = spellClass(model);
    if (model.spelling === 'yaml') files[`mappings/${name}.yml`] = spellYaml(model);
    if (model.spelling === 'xml') files[`mappings/${name}.xml`] = spellXml(model);
  }
  return { files, models };
}

/** Makes the objects of one sample, some of them shared or in a cycle. */
class ObjectSampler implements Sampler {
  private readonly made: Model[] = [];
  private depth = 0;

  constructor(
    readonly random: Random,
    private readonly models: readonly Model[],
  ) {}

  object(className: string): string | undefined {
    const fits = (model: Model) =>
      !model.abstract && (model.name === className || model.parent?.name === className);
    const earlier = this.made.findIndex(fits);
    if (earlier >= 0 && this.random.chance(15)) return `{"@ref": "o${earlier}"}`;
    if (this.depth >= DEEPEST_OBJECT) return undefined;
    const model = this.random.pick(this.models.filter(fits));
    const fields = [`"@class": ${JSON.stringify(model.name)}`, `"@id": "o${this.made.push(model) - 1}"`];
    this.depth++;
    for (const { name, kind, native } of [...(model.parent?.properties ?? []), ...model.properties]) {
      const isNullable = native === undefined || /^\?|null/.test(native);
      const value = this.random.chance(85)
        ? kind.sample(this)
        : isNullable
          ? this.random.pick(['null', undefined])
          : undefined;
      if (value !== undefined) fields.push(`"${name}": ${value}`);
    }
    this.depth--;
    return `{${fields.join(', ')}}`;
  }
}

function generateGroups(random: Random, depth = 0): Groups {
  const names = random.some(GROUPS, 1, 3);
  if (depth > 1 || random.chance(65)) return names;
  const nested = random.some(NAMES, 1, 5).map((name) => [name, generateGroups(random, depth + 1)]);
  return { ...(random.chance(80) && names), ...Object.fromEntries(nested) };
}

export function generateContext(random: Random): PreviewRequest {
  return {
    groups: random.maybe(25, () => generateGroups(random)),
    version: random.maybe(20, () => random.pick(VERSIONS)),
    maxDepthChecks: random.maybe(30, () => true),
  };
}

export function serializationRequest(
  random: Random,
  models: readonly Model[],
  legacy: boolean,
): PreviewRequest {
  const { name } = random.pick(models);
  const sampler = new ObjectSampler(random, models);
  const [type, sample] = random.pick([
    () => [name, sampler.object(name)],
    () => [name, sampler.object(name)],
    () => [name, sampler.object(name)],
    () => [undefined, sampler.object(name)],
    () => [
      `array<${name}>`,
      `[${sampler.object(name)}, ${random.chance(20) ? 'null' : sampler.object(name)}]`,
    ],
    () => [`array<string, ${name}>`, `{"k": ${sampler.object(name)}}`],
    () => {
      const { kind } = random.pick(random.pick(models).properties);
      return [kind.type, kind.sample(sampler)];
    },
  ])();
  const format = legacy ? 'yaml' : random.pick(['json', 'xml'] as const);
  const request = {
    format,
    type,
    sample,
    ...generateContext(random),
    serializeNull: random.maybe(30, () => true),
  };
  // JMS 1.x takes no type beside the data, and counts depth in its own way.
  return legacy ? { ...request, type: undefined, maxDepthChecks: undefined } : request;
}

/** Reads back what the real library wrote, more often than not after damaging it. */
export function deserializationRequest(
  random: Random,
  { format, type, sample }: PreviewRequest,
  { output }: OracleResult,
): PreviewRequest | undefined {
  if (output === undefined || type === undefined) return undefined;
  let payload = output;
  for (let count = random.pick([0, 0, 1, 1, 2, 3]); count > 0; count--)
    payload = damage(random, payload, format);
  const target =
    /^App\\\w+$/.test(type) && !sample?.includes('@ref') ? random.maybe(8, () => sample) : undefined;
  return {
    direction: 'deserialize',
    target,
    format,
    type,
    payload,
    ...(random.chance(50) && generateContext(random)),
  };
}
