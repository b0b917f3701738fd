import type { PropertySummary } from '../../../php/summary';
import { debugType, toBool } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { Host } from '../../native';
import { known } from '../../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import type { Frame, Machine } from '../frame';
import { editable, Reference } from '../values/reference';
import { coerceToType, describeType } from '../values/types';
import { refuseHooks, storedProperties } from './objects';
import { isVisible, privateKey, type RuntimeClass, type Slot } from './runtime-class';

/** The magic methods that are running for an object, which PHP does not enter again for the same name. */
const runningMagic = new WeakMap<PhpObject, Set<string>>();

/** The declaration that a name means in `scope`: the scope's own private property comes first. */
export function findSlot(
  runtimeClass: RuntimeClass,
  name: string,
  scope: RuntimeClass | undefined,
): Slot | undefined {
  const { slots } = runtimeClass;
  return (
    (scope && scope !== runtimeClass ? slots.get(privateKey(scope, name)) : undefined) ?? slots.get(name)
  );
}

/** What `get_object_vars` returns in `scope`. */
export function visibleProperties(
  object: PhpObject,
  scope: RuntimeClass | undefined,
  machine: Machine,
): PhpArray {
  const runtimeClass = machine.classes.of(object);
  const visible = storedProperties(object, machine).filter(
    ({ name, slot }) =>
      !slot ||
      (slot === findSlot(runtimeClass, name, scope) && isVisible(slot.visibility, slot.owner, scope)),
  );
  return PhpArray.from(visible.map(({ name, value }) => [name, value]));
}

/** The value as a typed property takes it. */
export function coerceForProperty(
  value: PhpValue,
  owner: RuntimeClass,
  { name, type }: PropertySummary,
  frame: Frame,
): PhpValue {
  if (!type) return value;
  const coerced = coerceToType(value, type, frame.strictTypes, { self: owner }, frame.machine);
  if (coerced !== undefined) return coerced;
  throw new PhpThrow(
    'TypeError',
    `Cannot assign ${debugType(value)} to property ${owner.name}::$${name} of type ${describeType(type, {})}`,
  );
}

/** `$object->name`, as the code of one frame may use it. */
export class Property extends Reference {
  private readonly owner: RuntimeClass;
  private readonly slot: Slot | undefined;
  private readonly key: string;
  private readonly visible: boolean;

  constructor(
    private readonly object: PhpObject,
    private readonly name: string,
    private readonly frame: Frame,
  ) {
    super();
    if (name.startsWith('\0')) throw new PhpThrow('Error', 'Cannot access property starting with "\\0"');
    const scope = frame.context.self;
    this.owner = frame.machine.classes.of(object);
    this.slot = findSlot(this.owner, name, scope);
    this.key = this.slot?.key ?? name;
    this.visible = !this.slot || isVisible(this.slot.visibility, this.slot.owner, scope);
    refuseHooks(this.slot);
  }

  /** `isset`, which believes `__isset` without asking `__get`. */
  exists(): boolean {
    const value = this.present(false);
    return value === undefined ? this.askIsset() : known(value) !== null;
  }

  /** As `empty` reads: `__get` counts only after `__isset` has agreed. */
  peekIfSet(checksEmpty: boolean): PhpValue | undefined {
    const value = this.present(checksEmpty);
    return value === undefined && this.askIsset() && this.hasMagic('__get') ? this.callMagic('__get') : value;
  }

  peek(): PhpValue | undefined {
    return this.hasMagic('__get') && !this.hasMagic('__isset') ? this.read() : this.peekIfSet(false);
  }

  read(): PhpValue {
    const value = this.stored();
    if (value !== undefined) return value;
    if (this.hasMagic('__get')) return this.callMagic('__get');
    const { slot } = this;
    if (!this.visible && !this.isAncestorsPrivate()) throw this.accessError();
    if (this.visible && slot?.member?.summary.type) {
      throw new PhpThrow(
        'Error',
        `Typed property ${slot.owner.name}::$${slot.name} must not be accessed before initialization`,
      );
    }
    if (!slot) this.owner.requireComplete(`$${this.name}`);
    this.frame.machine.warn(`Undefined property: ${this.owner.name}::$${this.name}`);
    return null;
  }

  write(value: PhpValue): PhpValue {
    const { object, name, slot, owner } = this;
    if (!slot && owner.nativeWith('writeProperty')?.writeProperty?.(object, name, value)) return value;
    const exists = this.visible && object.properties.has(this.key);
    if (!exists && this.hasMagic('__set')) {
      this.callMagic('__set', value);
      return value;
    }
    if (!this.visible)
      throw this.isAncestorsPrivate()
        ? new NotEvaluated(`A dynamic property that hides the private $${name} is not supported.`)
        : this.accessError();
    this.checkWritable(exists);
    const stored = slot?.member
      ? coerceForProperty(value, slot.owner, slot.member.summary, this.frame)
      : value;
    object.properties.set(this.key, stored);
    return stored;
  }

  container(host: Host): PhpValue {
    const current = this.stored();
    if (current === undefined && this.hasMagic('__get')) {
      const computed = this.callMagic('__get');
      if (computed instanceof PhpObject) return computed;
      throw new NotEvaluated(`A write inside the magic property $${this.name} is not supported.`);
    }
    const value = editable(current, undefined, host);
    return value instanceof PhpArray ? this.write(value) : value;
  }

  unset(): void {
    const native = this.owner.nativeWith('unsetProperty');
    if (native) native.unsetProperty?.(this.object, this.name);
    else if (this.stored() === undefined && this.hasMagic('__unset')) this.callMagic('__unset');
    else if (!this.visible) throw this.accessError();
    else if (this.owner.isEnum || this.slot?.member?.summary.readonly) {
      if (this.stored() !== undefined)
        throw new PhpThrow('Error', `Cannot unset readonly property ${this.owner.name}::$${this.name}`);
    } else if (this.slot && this.owner.findMethod('__get') && this.slot.member?.summary.type) {
      throw new NotEvaluated('Unsetting a typed property to have __get supply it is not supported.');
    } else this.object.properties.delete(this.key);
  }

  private stored(): PhpValue | undefined {
    if (!this.visible) return undefined;
    const native = this.slot
      ? undefined
      : this.owner.nativeWith('readProperty')?.readProperty?.(this.object, this.name);
    return native === undefined ? this.object.properties.get(this.key) : native;
  }

  private present(checksEmpty: boolean): PhpValue | undefined {
    return this.owner.nativeWith('hasProperty')?.hasProperty?.(this.object, this.name, checksEmpty) === false
      ? undefined
      : this.stored();
  }

  private askIsset(): boolean {
    if (this.hasMagic('__isset')) return toBool(known(this.callMagic('__isset')));
    if (!this.slot && !this.owner.nativeWith('readProperty')) this.owner.requireComplete(`$${this.name}`);
    return false;
  }

  private checkWritable(exists: boolean): void {
    const { slot, owner, name } = this;
    if (slot && !owner.isEnum && !slot.member?.summary.readonly) return;
    const title = `${(slot?.owner ?? owner).name}::$${name}`;
    const scope = this.frame.context.self;
    if (owner.isEnum || slot?.member?.summary.readonly) {
      if (exists) throw new PhpThrow('Error', `Cannot modify readonly property ${owner.name}::$${name}`);
      if (!slot) throw new PhpThrow('Error', `Cannot create dynamic property ${title}`);
      if (scope !== slot.owner)
        throw new PhpThrow(
          'Error',
          `Cannot initialize readonly property ${title} from ${describeScope(scope)}`,
        );
    }
    if (slot || exists) return;
    if (owner.nativeWith('writeProperty')) owner.requireComplete(`$${name}`);
    if (owner.unknown === undefined && !owner.lineage.some(allowsDynamicProperties)) {
      this.frame.machine.warn(`Creation of dynamic property ${title} is deprecated`);
    }
  }

  /** Outside its class, such a property counts as undefined rather than forbidden. */
  private isAncestorsPrivate(): boolean {
    return this.slot?.visibility === 'private' && this.slot.owner !== this.owner;
  }

  private accessError(): PhpThrow {
    return new PhpThrow(
      'Error',
      `Cannot access ${this.slot?.visibility} property ${this.owner.name}::$${this.name}`,
    );
  }

  private hasMagic(method: string): boolean {
    // A typed property that was never initialized is not left to magic.
    if (this.visible && this.slot?.member?.summary.type) return false;
    return (
      this.owner.findMethod(method) !== undefined &&
      !runningMagic.get(this.object)?.has(`${method} ${this.name}`)
    );
  }

  private callMagic(method: string, ...args: PhpValue[]): PhpValue {
    const running = runningMagic.get(this.object) ?? new Set();
    const call = `${method} ${this.name}`;
    runningMagic.set(this.object, running.add(call));
    try {
      return this.frame.machine.callMethod(this.object, method, [this.name, ...args]);
    } finally {
      running.delete(call);
    }
  }
}

function allowsDynamicProperties({ name, info }: RuntimeClass): boolean {
  return (
    name === 'stdClass' ||
    (info?.summary.attributes.some((attribute) => attribute.name.resolved === 'AllowDynamicProperties') ??
      false)
  );
}

export function describeScope(scope: RuntimeClass | undefined): string {
  return scope ? `scope ${scope.name}` : 'global scope';
}
