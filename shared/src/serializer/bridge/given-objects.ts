/** The objects and closures that set-up code gives to the serializer, made by the evaluator. */
import { type Expression, type ExpressionOf, isThis } from '../../php/ast';
import { NotEvaluated, tryEvaluating } from '../../runtime/errors';
import { OpaqueValue } from '../../runtime/opaque';
import { PhpObject, type PhpValue } from '../../runtime/value';
import { type CodeBlock, expressionsIn, methodCallsIn } from '../../setup/code/blocks';
import { phpValueOf } from '../../setup/code/node-values';
import { readValue } from '../../setup/code/read-value';
import { assignedValue, writtenAt } from '../../setup/code/variables';
import { givenToConstructor } from '../../setup/constructor-arguments';
import type { GivenObject } from '../../setup/settings';
import type { Location } from '../../text/span';
import type { Environment } from '../run';

/** One instance of each for the session, as a container or a builder would keep. */
const instances = new WeakMap<Environment, Map<string, PhpValue>>();

function once(env: Environment, key: unknown, make: () => PhpValue): PhpValue {
  const made = instances.get(env) ?? new Map<string, PhpValue>();
  const value = made.get(JSON.stringify(key)) ?? make();
  instances.set(env, made.set(JSON.stringify(key), value));
  return value;
}

/** With the arguments that its creation shows; or else with opaque values for what the application may pass. */
export function givenObject(env: Environment, { className, creation }: GivenObject): PhpObject {
  const object = once(env, [className, creation], () => {
    const written = creation && writtenAt(env.project, creation);
    const created = written && valueOf(env, written.block, written.expression);
    if (created instanceof PhpObject && !(created instanceof OpaqueValue)) return created;
    return className === undefined
      ? null
      : env.interpreter.instantiateService(className, givenToConstructor(env.project, className));
  });
  if (object instanceof PhpObject) return object;
  throw new NotEvaluated('its code cannot be found');
}

export function givenClosure(env: Environment, place: Location): PhpValue {
  return once(env, place, () => {
    const written = writtenAt(env.project, place);
    if (written?.expression.kind !== 'closure') throw new NotEvaluated('its code cannot be found');
    return closureOf(env, written.block, written.expression);
  });
}

function valueOf(env: Environment, block: CodeBlock, node: Expression): PhpValue {
  const value = tryEvaluating(() => {
    if (node.kind === 'closure') return closureOf(env, block, node);
    if (node.kind === 'new') return objectOf(env, block, node);
    const assigned = node.kind === 'variable' && !isCalledOn(block, node) && assignedValue(block, node);
    return assigned ? valueOf(env, block, assigned) : phpValueOf(readValue(block, node));
  });
  const text = block.file.text.slice(node.start, node.end).split(/[(\n]/)[0] ?? '';
  return value === undefined ? new OpaqueValue(`${text} is set up by the application.`) : value;
}

/** A method may have changed the object since it was created. */
export function isCalledOn(block: CodeBlock, { name, start }: ExpressionOf<'variable'>): boolean {
  return methodCallsIn(block.statements).some(
    ({ object, end }) =>
      object.kind === 'variable' && object.name === name && (end <= start || object.start > start),
  );
}

function objectOf(env: Environment, block: CodeBlock, node: ExpressionOf<'new'>): PhpValue {
  const variables = new Map(
    node.arguments.map(({ value }, index) => [`_${index}`, valueOf(env, block, value)]),
  );
  const args = node.arguments.map((argument, index) => ({
    ...argument,
    value: { kind: 'variable' as const, name: `_${index}`, start: argument.start, end: argument.end },
  }));
  return env.interpreter.evaluate(
    { ...node, arguments: args },
    { source: block.source ?? block.file, variables },
  );
}

function closureOf(env: Environment, block: CodeBlock, node: ExpressionOf<'closure'>): PhpValue {
  const inside = expressionsIn(node.body);
  if (inside.some(isThis)) throw new NotEvaluated('it needs the object that registers it');
  const names =
    node.uses?.map(({ name }) => name) ??
    inside.flatMap((part) => (part.kind === 'variable' ? [part.name] : []));
  const captured = names.map((name): [string, PhpValue] => [
    name,
    valueOf(env, block, { kind: 'variable', name, start: node.start, end: node.start }),
  ]);
  return env.interpreter.evaluate(node, { source: block.source ?? block.file, variables: new Map(captured) });
}
