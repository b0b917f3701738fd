import type { Expression } from '../php/ast';
import type { ClassInfo } from '../php/class-info';
import { attributesOf } from '../php/docblock/attributes-of';
import type { ClassSummary, Declared } from '../php/summary';
import { classNamed } from '../project/classes/class-named';
import { type Frame, newFrame } from './frame';
import { castToArray } from './values/arrays';
import { mapValue } from './values/either';
import { instance, NULL, UNKNOWN, type Value } from './values/value';

const VIEW = 'FOS\\RestBundle\\Controller\\Annotations\\View';
const PARAMETERS = [
  'data',
  'vars',
  'isStreamable',
  'owner',
  'statusCode',
  'serializerGroups',
  'serializerEnableMaxDepthChecks',
];

/** What FOSRest's `View` attribute or annotation says; null for what it leaves out. */
export interface ViewAnnotation {
  readonly groups: Value;
  readonly maxDepthChecks: Value;
  readonly status: Value;
}

export function viewAnnotationOn(
  { reading }: Frame,
  declared: Declared,
  source: ClassSummary,
  owner: ClassInfo,
): ViewAnnotation | undefined {
  const isSubclass = (name: string): boolean =>
    name.endsWith('View') && classNamed(reading.project, name)?.isA(VIEW) === 'yes';
  const attribute = attributesOf(declared, source, owner).find(
    ({ name }) => name.resolved === VIEW || isSubclass(name.resolved),
  );
  if (!attribute) return undefined;
  if (attribute.name.resolved !== VIEW || !attribute.complete)
    return { groups: UNKNOWN, maxDepthChecks: UNKNOWN, status: NULL };
  const scope = newFrame({ reading, file: source.file, owner, self: instance(owner.name) });
  const written = (name: string): Expression | undefined =>
    attribute.arguments.find((argument, position) => (argument.name ?? PARAMETERS[position]) === name)?.value;
  const value = (name: string): Value => {
    const [named, all] = [written(name), written('data')];
    const values = all && reading.evaluate(scope, all);
    const entry = values?.kind === 'array' ? values.entries.find(({ key }) => key === name) : undefined;
    return entry?.value ?? (named ? reading.evaluate(scope, named) : NULL);
  };
  return {
    groups: mapValue(value('serializerGroups'), castToArray),
    maxDepthChecks: value('serializerEnableMaxDepthChecks'),
    status: value('statusCode'),
  };
}
