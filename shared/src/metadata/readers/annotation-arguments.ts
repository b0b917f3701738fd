import { keyOf, type Entry } from '../../text/value-node';
import { annotationSignatures, isAtLeast } from '../catalogue/index';
import type { AnnotationSignature } from '../catalogue/option';
import { asText } from '../declared-values';
import { annotationException } from '../exceptions';
import { annotationClass, type AnnotationSite, type AnnotationUse } from './annotation-use';
import { type AnnotationConstructor, bindConstructor, type BoundArguments, listOf } from './argument-binder';

const NO_ARGUMENTS: BoundArguments = new Map();

function isListOfGroups(entries: readonly Entry[]): boolean {
  const [first] = entries;
  return first !== undefined && (entries.length > 1 || !['value', 'groups'].includes(keyOf(first) ?? ''));
}

function constructorOf(signature: AnnotationSignature): AnnotationConstructor {
  return {
    className: annotationClass(signature),
    parameters: [
      { name: 'values', type: signature.takesBareValue ? 'mixed' : 'array' },
      ...signature.parameters,
    ],
    isOneValue: signature.name === 'Groups' ? isListOfGroups : undefined,
  };
}

const constructors = new Map(
  annotationSignatures
    .filter(({ parameters }) => parameters.length > 0)
    .map((each) => [each, constructorOf(each)]),
);

/** Before the annotations had constructors, Doctrine made a list of a single value. */
function withSinglesAsLists({ parameters }: AnnotationSignature, bound: BoundArguments): BoundArguments {
  const lists = new Map(bound);
  for (const { name, type } of parameters) {
    const single = type === 'array' ? bound.get(name) : undefined;
    if (single?.value.kind === 'string')
      lists.set(name, { ...single, value: listOf([{ value: single.value }], single.value) });
  }
  return lists;
}

function refuseArguments(site: AnnotationSite, use: AnnotationUse, entry: Entry): void {
  const { spelling, signature } = use;
  const declared = `The annotation @${use.written} declared on ${site.description}`;
  const key = keyOf(entry);
  const fault =
    key === undefined
      ? `does not accept any values, but got {"value":${JSON.stringify(asText(entry.value))}}.`
      : `does not have a property named "${key}".\nAvailable properties: `;
  const noConstructor = `Attribute class ${annotationClass(signature)} does not have a constructor, cannot pass arguments`;
  site.report({
    kind: 'unknown-argument',
    spelling,
    at: entry.key ?? entry.value,
    word: key ?? '',
    message: `${signature.name} takes no arguments.`,
    thrown:
      spelling === 'attribute'
        ? { exception: 'Error', message: noConstructor }
        : annotationException('Creation', `${declared} ${fault}`),
  });
}

/** The arguments of one of JMS's annotations, by parameter name. */
export function argumentsOf(site: AnnotationSite, use: AnnotationUse): BoundArguments {
  const target = constructors.get(use.signature);
  if (!target) {
    if (use.arguments[0]) refuseArguments(site, use, use.arguments[0]);
    return NO_ARGUMENTS;
  }
  const bound = bindConstructor(site, use, target);
  const isOld = use.spelling === 'annotation' && !isAtLeast(site.version, '3.14');
  return isOld ? withSinglesAsLists(use.signature, bound) : bound;
}
