import type { Span } from '../../text/span';
import { keyOf, type Entry, type ValueNode } from '../../text/value-node';
import { annotationSignatures, isAtLeast } from '../catalogue/index';
import type { Thrown } from '../declaration';
import { asText, phpTypeOf } from '../declared-values';
import { annotationException, typeError } from '../exceptions';
import { annotationClass, type AnnotationSite, type AnnotationUse } from './annotation-use';

export interface BoundArgument {
  /** The argument's name where it is written, else the annotation's. */
  readonly name: Span;
  readonly value: ValueNode;
}

export type BoundArguments = ReadonlyMap<string, BoundArgument>;

const NO_ARGUMENTS: BoundArguments = new Map();

function fits(value: ValueNode, type: string, strictTypes: boolean): boolean {
  const given = phpTypeOf(value);
  const wanted = type.startsWith('?') ? type.slice(1) : type;
  if (given === 'unknown' || wanted === 'mixed' || given === wanted) return true;
  if (given === 'null') return type.startsWith('?');
  if (strictTypes || wanted === 'array' || given === 'array') return false;
  return wanted !== 'int' || given !== 'string' || /^\s*\d+\s*$/.test(asText(value) ?? '');
}

/** What an annotation's constructor throws reaches the caller wrapped by Doctrine, an attribute's as it is. */
export function constructorFailure(site: AnnotationSite, use: AnnotationUse, thrown: Thrown): Thrown {
  if (use.spelling === 'attribute') return thrown;
  const what = `the annotation @${use.written} declared on ${site.description}`;
  return annotationException(
    'Creation',
    `An error occurred while instantiating ${what}: "${thrown.message}".`,
  );
}

function reportUnknown(site: AnnotationSite, use: AnnotationUse, entry: Entry, thrown: Thrown): void {
  const word = keyOf(entry);
  const { name, parameters } = use.signature;
  site.report({
    kind: 'unknown-argument',
    spelling: use.spelling,
    at: entry.key ?? entry.value,
    word: word ?? '',
    message:
      parameters.length === 0
        ? `${name} takes no arguments.`
        : word === undefined
          ? `${name} takes its arguments by name.`
          : `${name} has no argument "${word}".`,
    candidates: parameters.map((parameter) => parameter.name),
    thrown,
  });
}

function listOf(entries: readonly Entry[], whole: Span): ValueNode {
  const start = (entries[0]?.key ?? entries[0]?.value ?? whole).start;
  return { kind: 'array', start, end: (entries.at(-1)?.value ?? whole).end, entries };
}

/** Spreads the array that every annotation takes first: `value` stands for the first parameter. */
function bindValues(
  site: AnnotationSite,
  use: AnnotationUse,
  entries: readonly Entry[],
  bound: Map<string, BoundArgument>,
): void {
  const { parameters } = use.signature;
  for (const entry of entries) {
    const key = keyOf(entry);
    const parameter = key === 'value' ? parameters[0] : parameters.find(({ name }) => name === key);
    if (parameter) {
      bound.set(parameter.name, { name: entry.key ?? use.nameSpan, value: entry.value });
    } else if (entry.key?.kind !== 'unknown') {
      const thrown =
        key === undefined
          ? typeError('property_exists(): Argument #2 ($property) must be of type string, int given')
          : {
              exception: 'JMS\\Serializer\\Exception\\InvalidArgumentException',
              message: `Unknown property "${key}" on annotation "${annotationClass(use.signature)}".`,
            };
      reportUnknown(site, use, entry, constructorFailure(site, use, thrown));
    }
  }
}

function isListOfGroups(use: AnnotationUse, entries: readonly Entry[]): boolean {
  const [first] = entries;
  if (use.signature.name !== 'Groups' || !first) return false;
  return entries.length > 1 || !['value', 'groups'].includes(keyOf(first) ?? '');
}

const constructorParameters = new Map(
  annotationSignatures.map((signature) => [
    signature,
    [{ name: 'values', type: signature.takesBareValue ? 'mixed' : 'array' }, ...signature.parameters],
  ]),
);

function bindAttribute(site: AnnotationSite, use: AnnotationUse): BoundArguments {
  const { signature } = use;
  const all = constructorParameters.get(signature) ?? [];
  const bound = new Map<string, BoundArgument>();
  let values: BoundArgument | undefined;
  for (const [position, entry] of use.arguments.entries()) {
    const key = keyOf(entry);
    const index = key === undefined ? position : all.findIndex(({ name }) => name === key);
    const parameter = all[index];
    if (!parameter) {
      if (key !== undefined)
        reportUnknown(site, use, entry, { exception: 'Error', message: `Unknown named parameter $${key}` });
    } else if (fits(entry.value, parameter.type, site.strictTypes)) {
      const argument = { name: entry.key ?? use.nameSpan, value: entry.value };
      if (index === 0) values = argument;
      else bound.set(parameter.name, argument);
    } else {
      reportArgumentType(site, use, entry.value, parameter, index);
    }
  }
  const first = signature.parameters[0]?.name;
  if (!values || !first) return bound;
  if (values.value.kind === 'array' && !isListOfGroups(use, values.value.entries)) {
    bindValues(site, use, values.value.entries, bound);
  } else if (values.value.kind !== 'unknown' || !bound.has(first)) {
    bound.set(first, values);
  }
  return bound;
}

function reportArgumentType(
  site: AnnotationSite,
  use: AnnotationUse,
  value: ValueNode,
  parameter: { name: string; type: string },
  index: number,
): void {
  const { name, parameters } = use.signature;
  const given = phpTypeOf(value);
  const first = parameters[0];
  const needsName = index === 0 && first?.type !== 'array';
  const message = needsName
    ? `${name} takes this argument only by name: write "${first?.name}: …".`
    : `${name} takes ${parameter.type === 'array' ? 'an array' : parameter.type} here, not ${given}.`;
  const fault = `Argument #${index + 1} ($${parameter.name}) must be of type ${parameter.type}, ${given} given`;
  site.report({
    kind: 'argument-type',
    spelling: use.spelling,
    at: value,
    word: asText(value) ?? given,
    message,
    candidates: needsName && first ? [first.name] : [],
    thrown: typeError(`${annotationClass(use.signature)}::__construct(): ${fault}`),
  });
}

function bindAnnotation(site: AnnotationSite, use: AnnotationUse): BoundArguments {
  const bound = new Map<string, BoundArgument>();
  const named = use.arguments.filter((entry) => entry.key);
  const positional = use.arguments.filter((entry) => !entry.key);
  const first = use.signature.parameters[0]?.name;
  const value = positional.length > 1 ? listOf(positional, use.whole) : positional[0]?.value;
  if (!value && isListOfGroups(use, named))
    bound.set('groups', { name: use.nameSpan, value: listOf(named, use.whole) });
  else bindValues(site, use, named, bound);
  if (value && first && !bound.has(first)) bound.set(first, { name: use.nameSpan, value });
  if (isAtLeast(site.version, '3.14')) return bound;
  // Before the annotations had constructors, Doctrine made a list of a single value.
  for (const { name, type } of use.signature.parameters) {
    const single = type === 'array' ? bound.get(name) : undefined;
    if (single?.value.kind === 'string')
      bound.set(name, { ...single, value: listOf([{ value: single.value }], single.value) });
  }
  return bound;
}

function refuseArguments(site: AnnotationSite, use: AnnotationUse, entry: Entry): void {
  const declared = `The annotation @${use.written} declared on ${site.description}`;
  const key = keyOf(entry);
  const fault =
    key === undefined
      ? `does not accept any values, but got {"value":${JSON.stringify(asText(entry.value))}}.`
      : `does not have a property named "${key}".\nAvailable properties: `;
  const noConstructor = `Attribute class ${annotationClass(use.signature)} does not have a constructor, cannot pass arguments`;
  const thrown =
    use.spelling === 'attribute'
      ? { exception: 'Error', message: noConstructor }
      : annotationException('Creation', `${declared} ${fault}`);
  reportUnknown(site, use, entry, thrown);
}

/** The arguments by parameter name, as the annotation's constructor would store them. */
export function bindArguments(site: AnnotationSite, use: AnnotationUse): BoundArguments {
  if (use.signature.parameters.length > 0) {
    return use.spelling === 'attribute' ? bindAttribute(site, use) : bindAnnotation(site, use);
  }
  if (use.arguments[0]) refuseArguments(site, use, use.arguments[0]);
  return NO_ARGUMENTS;
}
