/** Seeded edits of the generated classes. */
import { generateModels, type Model, type Spelling } from '../generated/model';
import type { Random } from '../generated/random';
import { spellXml, spellYaml } from '../generated/spell-files';
import { spellClass } from '../generated/spell-php';

const SPELLINGS: Spelling[] = ['attribute', 'annotation', 'yaml', 'xml'];

function copyOf(models: readonly Model[]): Model[] {
  const copies = models.map((model) => ({
    ...model,
    options: { ...model.options },
    properties: model.properties.map((property) => ({ ...property, options: { ...property.options } })),
  }));
  for (const copy of copies) copy.parent = copies.find(({ name }) => name === copy.parent?.name);
  return copies;
}

/** The project's files with other classes in them. */
export function withModels(files: Record<string, string>, models: readonly Model[]) {
  const spelled = Object.fromEntries(Object.entries(files).filter(([path]) => !/^mappings\/\w/.test(path)));
  for (const model of models) {
    const name = model.name.replace('App\\', '');
    spelled[`src/${name}.php`] = spellClass(model);
    if (model.spelling === 'yaml') spelled[`mappings/${name}.yml`] = spellYaml(model);
    if (model.spelling === 'xml') spelled[`mappings/${name}.xml`] = spellXml(model);
  }
  return spelled;
}

export function respelled(random: Random, models: readonly Model[]): Model[] {
  const copies = copyOf(models);
  const model = random.pick(copies);
  model.spelling = random.pick(SPELLINGS.filter((spelling) => spelling !== model.spelling));
  return copies;
}

/** Takes one option away, or gives it the value that it has in another random class. Old samples still fit. */
export function mutated(random: Random, models: readonly Model[]): { models: Model[]; edit: string } {
  const copies = copyOf(models);
  const model = random.pick(copies);
  const property = random.pick(model.properties);
  const donors = generateModels(random, { enums: false, legacy: false });
  const take = (options: object, from: readonly object[], fixed: readonly string[]) => {
    const choices = [
      ...Object.entries(options).map(([name, value]) => [name, undefined, value]),
      ...from.flatMap((other) => Object.entries(other).map(([name, value]) => [name, value, value])),
    ].filter(([name, , value]) => value !== undefined && !fixed.includes(name));
    if (choices.length === 0) return 'nothing';
    const [name, value] = random.pick(choices);
    options[name] = name === 'namespaces' ? (value ?? []) : value;
    return `${name} = ${JSON.stringify(value)}`;
  };
  const alike = donors
    .flatMap(({ properties }) => properties)
    .filter(({ kind }) => kind.family === property.kind.family);
  const edits = [
    ...Array.from(
      { length: 6 },
      () => () =>
        `$${property.name}: ${take(
          property.options,
          alike.map(({ options }) => options),
          ['accessor'],
        )}`,
    ),
    () =>
      take(
        model.options,
        donors.map(({ options }) => options),
        ['discriminator', 'order'],
      ),
    () =>
      take(
        model,
        donors.map(({ virtual, expression }) => ({
          expression,
          virtual: virtual?.body.includes('$this') ? undefined : virtual,
        })),
        ['name', 'spelling', 'abstract', 'parent', 'options', 'properties', 'callback'],
      ),
    () => {
      model.properties.reverse();
      return 'reversed';
    },
    () => {
      model.properties.push({
        ...property,
        name: 'added',
        native: undefined,
        initial: property.kind.initial,
        options: { type: property.kind.type },
      });
      return 'a further property';
    },
  ];
  return { edit: `${model.name} ${random.pick(edits)()}`, models: copies };
}
