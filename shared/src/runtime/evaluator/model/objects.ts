import type { Member } from '../../../php/class-info';
import type { PropertySummary } from '../../../php/summary';
import { NotEvaluated, PhpThrow } from '../../errors';
import { OpaqueValue } from '../../opaque';
import { PhpObject, type PhpValue } from '../../value';
import { type Machine, perMachine } from '../frame';
import { evaluateDeclared } from './constants';
import type { RuntimeClass, Slot } from './runtime-class';

const STEPS_PER_OBJECT = 8;

const defaultsOf = perMachine<RuntimeClass, ReadonlyMap<string, PhpValue>>();

/** An object with its declared defaults; no constructor runs. */
export function instantiate(runtimeClass: RuntimeClass, machine: Machine, mayBeAbstract = false): PhpObject {
  const summary = runtimeClass.info?.summary;
  if (summary && (summary.kind !== 'class' || (summary.abstract && !mayBeAbstract))) {
    const what = summary.kind === 'class' ? 'abstract class' : summary.kind;
    throw new PhpThrow('Error', `Cannot instantiate ${what} ${runtimeClass.name}`);
  }
  const object = new PhpObject(runtimeClass.name);
  machine.spend(STEPS_PER_OBJECT + runtimeClass.slots.size);
  defaults(runtimeClass, machine).forEach((value, key) => object.properties.set(key, value));
  return object;
}

function defaults(runtimeClass: RuntimeClass, machine: Machine): ReadonlyMap<string, PhpValue> {
  const cached = defaultsOf(machine).get(runtimeClass);
  if (cached) return cached;
  const values = new Map<string, PhpValue>();
  for (const { key, member, owner } of runtimeClass.slots.values()) {
    const value = member ? declaredDefault(member, machine) : owner.native?.properties?.get(key);
    if (value !== undefined) values.set(key, value);
  }
  defaultsOf(machine).set(runtimeClass, values);
  return values;
}

/** Undefined for a property that starts uninitialized. A default that cannot be computed spoils no other. */
export function declaredDefault(member: Member<PropertySummary>, machine: Machine): PhpValue | undefined {
  const { type, promoted, default: expression } = member.summary;
  if (!expression || promoted) return type ? undefined : null;
  try {
    const value = evaluateDeclared(expression, member, machine);
    const widens = type?.names.includes('float') && !type.names.includes('int');
    return typeof value === 'bigint' && widens ? Number(value) : value;
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    return new OpaqueValue(`The default of $${member.name} is not known. ${error.message}`);
  }
}

export interface StoredProperty {
  readonly name: string;
  readonly value: PhpValue;
  /** Absent on a dynamic property. */
  readonly slot?: Slot;
}

/** The initialized properties in PHP's order: declared ones, then dynamic ones. */
export function storedProperties(object: PhpObject, machine: Machine): StoredProperty[] {
  const { slots } = machine.classes.of(object);
  const stored: StoredProperty[] = [];
  machine.spend(object.properties.size);
  for (const slot of slots.values()) {
    refuseHooks(slot);
    const value = object.properties.get(slot.key);
    if (value !== undefined) stored.push({ name: slot.name, value, slot });
  }
  if (stored.length === object.properties.size) return stored;
  for (const [name, value] of object.properties) if (!slots.has(name)) stored.push({ name, value });
  return stored;
}

export function refuseHooks(slot: Slot | undefined): void {
  if (slot?.member?.summary.hasHooks)
    throw new NotEvaluated(`The hooks of ${slot.owner.name}::$${slot.name} are not evaluated.`);
}
