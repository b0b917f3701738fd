/** Creates and fills the objects of a deserialization. */
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { found } from '../../php/class-info';
import type { ClassSummary } from '../../php/summary';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { onObject } from '../hooks';
import { ACCESSOR, writeField } from '../property-access';
import type { Environment } from '../run';

function whyNotInstantiable({ kind, name, abstract }: ClassSummary): string | undefined {
  if (kind === 'interface') return `type "${name}" is an interface`;
  if (kind === 'trait') return `type "${name}" is a trait`;
  if (kind === 'enum') return `class "${name}" is an enum`;
  return abstract ? `class "${name}" is abstract` : undefined;
}

export function createObject(env: Environment, metadata: ClassMetadata, runConstructor: boolean): PhpObject {
  const { name, summary } = metadata.class;
  const obstacle = whyNotInstantiable(summary);
  if (obstacle !== undefined && !runConstructor) {
    const exception = 'Doctrine\\Instantiator\\Exception\\InvalidArgumentException';
    throw new PhpThrow(exception, `The provided ${obstacle}, and cannot be instantiated`);
  }
  if (!runConstructor) return env.interpreter.instantiate(name);
  const visibility = found(metadata.class.findMethod('__construct'))?.summary.visibility ?? 'public';
  if (visibility !== 'public' && obstacle === undefined)
    throw new PhpThrow('ReflectionException', `Access to non-public constructor of class ${name}`);
  try {
    return env.interpreter.construct(name, []);
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    const object = env.interpreter.instantiate(name);
    env.notes.notEvaluated(`The constructor of ${name}`, error);
    env.notes.markIncomplete(object);
    return object;
  }
}

export function assign(
  env: Environment,
  object: PhpObject,
  property: PropertyMetadata,
  value: PhpValue,
): void {
  const { setter } = property;
  if (setter === undefined) writeField(env.interpreter, object, property, value);
  else onObject(env, object, () => env.interpreter.callMethod(object, setter, [value], ACCESSOR));
}

/** An absent key resets a property to its default, past the setter. */
export function assignDefault(env: Environment, object: PhpObject, property: PropertyMetadata): void {
  if (!property.hasDefault || property.source.kind !== 'property') return;
  const { summary, source, owner } = property.source.property;
  const value = summary.default ? env.interpreter.evaluate(summary.default, { source, self: owner }) : null;
  writeField(env.interpreter, object, property, value);
}
