import type { Expression } from '../../../php/ast';
import { found, type Member } from '../../../php/class-info';
import type { ConstantSummary } from '../../../php/summary';
import { NotEvaluated, PhpThrow } from '../../errors';
import { nativeConstants } from '../../library';
import { PhpObject, type PhpValue } from '../../value';
import { Frame, type Machine, perMachine } from '../frame';
import { couldBeName } from './class-table';
import { isVisible, type RuntimeClass } from './runtime-class';

/** By class and name; undefined while the constant is being evaluated. */
const constantsOf = perMachine<string, PhpValue | undefined>();

/** Evaluates a constant's value or a property's default where it is written. */
export function evaluateDeclared(
  expression: Expression,
  member: Member<unknown>,
  machine: Machine,
): PhpValue {
  const self = machine.classes.named(member.owner.name);
  return new Frame(machine, { file: member.source.file, source: member.source, self, static: self }).value(
    expression,
  );
}

export function globalConstant(name: string): PhpValue {
  const value = nativeConstants.get(name);
  if (value !== undefined) return value;
  if (!couldBeName(name)) throw new PhpThrow('Error', `Undefined constant "${name}"`);
  throw new NotEvaluated(`The constant ${name} is not known.`);
}

/** `Owner::NAME` in code of `scope`. With `reflection`, visibility does not count. `written` is for messages. */
export function classConstant(
  owner: RuntimeClass,
  name: string,
  scope: RuntimeClass | undefined | 'reflection',
  machine: Machine,
  written = owner.name,
): PhpValue {
  const info = machine.classes.declarationOf(owner);
  const declared = info && found(info.findConstant(name));
  const member = declared?.summary.visibility === 'private' && declared.owner !== info ? undefined : declared;
  const native =
    member && !member.owner.builtIn && !owner.native ? undefined : nativeConstant(owner, name, machine);
  if (native !== undefined) return native;
  if (!member) {
    owner.requireComplete(name);
    if (owner.info?.findConstant(name).status === 'unknown')
      throw new NotEvaluated(`${owner.name}::${name} is not known.`);
    throw new PhpThrow('Error', `Undefined constant ${written}::${name}`);
  }
  const { visibility } = member.summary;
  if (scope !== 'reflection' && !isVisible(visibility, machine.classes.named(member.owner.name), scope)) {
    throw new PhpThrow('Error', `Cannot access ${visibility} constant ${owner.name}::${name}`);
  }
  return constantValue(member, machine);
}

function nativeConstant(owner: RuntimeClass, name: string, machine: Machine): PhpValue | undefined {
  const candidates = owner.lineage.flatMap(({ native }) => [
    native,
    ...(native?.interfaces ?? []).map((contract) => machine.classes.find(contract)?.native),
  ]);
  return candidates.find((native) => native?.constants?.has(name))?.constants?.get(name);
}

export function constantValue(member: Member<ConstantSummary>, machine: Machine): PhpValue {
  const constants = constantsOf(machine);
  const key = `${member.owner.name}::${member.name}`;
  let value = constants.get(key);
  if (value !== undefined) return value;
  if (constants.has(key))
    throw new PhpThrow('Error', `Cannot declare self-referencing constant self::${member.name}`);
  constants.set(key, undefined);
  try {
    value = compute(member, machine);
  } finally {
    constants.delete(key);
  }
  constants.set(key, value);
  return value;
}

function compute(member: Member<ConstantSummary>, machine: Machine): PhpValue {
  const value = member.summary.value && evaluateDeclared(member.summary.value, member, machine);
  if (!member.summary.isCase) {
    if (value === undefined) throw new NotEvaluated(`${member.owner.name}::${member.name} has no value.`);
    return value;
  }
  const enumCase = new PhpObject(member.owner.name);
  enumCase.properties.set('name', member.name);
  if (value !== undefined) enumCase.properties.set('value', value);
  return enumCase;
}

/** One object for each case, the same every time. */
export function enumCases(owner: RuntimeClass, machine: Machine): PhpObject[] {
  return (owner.info?.constants ?? [])
    .filter((member) => member.summary.isCase)
    .map((member) => constantValue(member, machine))
    .filter((value) => value instanceof PhpObject);
}
