/** Samples that keep to their types, and changes to their output that no object could have caused. */
import type { PreviewRequest } from '../../src/index';
import { generateContext } from '../generated/cases';
import type { Sampler } from '../generated/kinds';
import type { Model, Property } from '../generated/model';
import type { Random } from '../generated/random';

const DEEPEST_OBJECT = 3;
const MOST_OBJECTS = 60;

function propertiesOf({ parent, properties }: Model): Property[] {
  return [...(parent?.properties ?? []), ...properties];
}

function isNullable({ native }: Property): boolean {
  return native === undefined || /^\?|null/.test(native);
}

/** Initializes every property. A graph ends in nulls, or in references where a type allows none. */
class WellTypedSampler implements Sampler {
  readonly isWellTyped = true;
  private readonly made: Model[] = [];
  private depth = 0;

  constructor(
    readonly random: Random,
    private readonly models: readonly Model[],
  ) {}

  object(className: string): string {
    const fits = (model: Model) =>
      !model.abstract && (model.name === className || model.parent?.name === className);
    const earlier = this.made.flatMap((model, index) => (fits(model) ? index : []));
    const isFull = this.depth >= DEEPEST_OBJECT || this.made.length > MOST_OBJECTS;
    if (earlier.length > 0 && (isFull || this.random.chance(20)))
      return `{"@ref": "o${this.random.pick(earlier)}"}`;
    const model = this.random.pick(this.models.filter(fits));
    const fields = [`"@class": ${JSON.stringify(model.name)}`, `"@id": "o${this.made.push(model) - 1}"`];
    this.depth++;
    for (const property of propertiesOf(model)) {
      const isNull = isNullable(property) && this.random.chance(20);
      fields.push(`"${property.name}": ${isNull ? 'null' : property.kind.sample(this)}`);
    }
    this.depth--;
    return `{${fields.join(', ')}}`;
  }
}

/** Several samples of one type, in one context. */
export function wellTypedRequests(random: Random, models: readonly Model[], count: number): PreviewRequest[] {
  const { name } = random.pick(models);
  const [type, wrap] = random.pick([
    [name, (item) => item],
    [name, (item) => item],
    [name, (item) => item],
    [`array<${name}>`, (item) => `[${item}]`],
    [`array<string, ${name}>`, (item) => `{"k": ${item}}`],
  ]);
  const context = { ...generateContext(random), serializeNull: random.maybe(30, () => true) };
  return Array.from({ length: count }, () => ({
    type,
    ...context,
    sample: wrap(new WellTypedSampler(random, models).object(name)),
  }));
}

export interface Alteration {
  readonly kind: 'added' | 'dropped' | 'retyped';
  readonly document: unknown;
}

/** The property that alone can have written a key. Only names that no naming strategy changes are followed. */
function writerOf(model: Model, key: string): Property | undefined {
  const writers = propertiesOf(model).filter(({ name, options }) => (options.serializedName ?? name) === key);
  return writers.length === 1 ? writers[0] : undefined;
}

/** Goes by the generator's models alone, and only into classes without subclasses or inlining. */
export function alterations(
  document,
  { type, serializeNull }: PreviewRequest,
  models: readonly Model[],
): Alteration[] {
  const inside = (key: string, itemType: string | undefined): Alteration[] =>
    alterations(document[key], { type: itemType, serializeNull }, models).map(
      ({ kind, document: altered }) => ({
        kind,
        document: Object.assign(structuredClone(document), { [key]: altered }),
      }),
    );
  if (document === null || type === undefined) return [];
  const [, item] = /^\w+<(?:\w+, )?(App\\\w+)>$/.exec(type.startsWith('enum') ? '' : type) ?? [];
  if (item) return Object.keys(document).flatMap((key) => inside(key, item));
  const model = models.find(({ name }) => name === type);
  if (
    !model ||
    models.some(({ parent }) => parent === model) ||
    propertiesOf(model).some(({ options }) => options.inline)
  )
    return [];
  const found: Alteration[] = [{ kind: 'added', document: { ...document, no_such_key: 1 } }];
  for (const key of Object.keys(document)) {
    const property = writerOf(model, key);
    if (!property) continue;
    const { kind, options } = property;
    if (options.type !== undefined && kind.family !== 'other') {
      found.push(
        { kind: 'retyped', document: { ...document, [key]: kind.family === 'scalar' ? [] : 7 } },
        ...inside(key, options.type),
      );
    }
    const hasGetter = options.accessor ?? [model, model.parent].some((each) => each?.options.accessType);
    const isWritten = serializeNull ? (options.type ?? property.native) !== undefined : !isNullable(property);
    if (kind.family === 'scalar' && isWritten && !options.excludeIf && !hasGetter)
      found.push({ kind: 'dropped', document: { ...document, [key]: undefined } });
  }
  return found.map((each) => ({ ...each, document: JSON.parse(JSON.stringify(each.document)) }));
}
