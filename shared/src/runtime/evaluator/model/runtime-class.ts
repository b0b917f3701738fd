import type { ClassInfo, Member } from '../../../php/class-info';
import type { MethodSummary, PropertySummary, Visibility } from '../../../php/summary';
import { NotEvaluated } from '../../errors';
import type { NativeCall, NativeClass, NativeMethod } from '../../native';
import type { PhpValue } from '../../value';

/** A declared instance property. */
export interface Slot {
  readonly name: string;
  /** Its key in `PhpObject.properties`. */
  readonly key: string;
  readonly owner: RuntimeClass;
  readonly visibility: Visibility;
  /** Absent on the property of a native class. */
  readonly member?: Member<PropertySummary>;
}

export type Method = { readonly owner: RuntimeClass; readonly parameters?: readonly string[] } & (
  | { readonly kind: 'php'; readonly member: Member<MethodSummary> }
  | { readonly kind: 'native'; readonly run: NativeMethod }
  | { readonly kind: 'native-static'; readonly run: (calledClass: string, call: NativeCall) => PhpValue }
);

/** A class as running code sees it: declared in PHP, native, or declared on top of a native one. */
export class RuntimeClass {
  /** Itself, then its ancestors. */
  readonly lineage: readonly RuntimeClass[];
  private readonly methods = new Map<string, Method | undefined>();
  private layout?: ReadonlyMap<string, Slot>;

  constructor(
    readonly name: string,
    readonly parent?: RuntimeClass,
    readonly info?: ClassInfo,
    readonly native?: NativeClass,
  ) {
    this.lineage = [this, ...(parent?.lineage ?? [])];
  }

  get isEnum(): boolean {
    return this.info?.summary.kind === 'enum';
  }

  /** The class or trait that keeps us from knowing every member. */
  get unknown(): string | undefined {
    if (this.native) return this.native.complete ? this.parent?.unknown : this.name;
    if (!this.info || this.info.builtIn) return this.name;
    const isSupplied = (name: string): boolean =>
      this.lineage.some((ancestor) => ancestor.name === name && ancestor.native);
    return this.info.unreadable.find((name) => !isSupplied(name)) ?? this.parent?.unknown;
  }

  /** Called before a member is said not to exist. */
  requireComplete(member: string): void {
    const { unknown } = this;
    if (unknown !== undefined)
      throw new NotEvaluated(
        `${this.name}::${member} is not known, because the code of ${unknown} is not available.`,
      );
  }

  /** By key, in the order in which PHP keeps them. */
  get slots(): ReadonlyMap<string, Slot> {
    return (this.layout ??= layOut(this));
  }

  /** The nearest native class that has the hook. */
  nativeWith(
    hook: 'readProperty' | 'hasProperty' | 'isEmptyAt' | 'writeProperty' | 'unsetProperty' | 'iterate',
  ): NativeClass | undefined {
    return this.lineage.find(({ native }) => native?.[hook])?.native;
  }

  ownMethod(name: string): Method | undefined {
    const method = this.findMethod(name);
    return method?.owner === this ? method : undefined;
  }

  findMethod(name: string): Method | undefined {
    const lower = name.toLowerCase();
    if (!this.methods.has(lower))
      this.methods.set(lower, this.declaredMethod(lower) ?? this.parent?.findMethod(lower));
    return this.methods.get(lower);
  }

  private declaredMethod(lower: string): Method | undefined {
    const parameters = this.native?.parameters?.get(lower);
    const run = this.native?.methods?.get(lower);
    if (run) return { kind: 'native', owner: this, parameters, run };
    const runStatic = this.native?.staticMethods?.get(lower);
    if (runStatic) return { kind: 'native-static', owner: this, parameters, run: runStatic };
    const member = this.info?.ownMethods.find(({ name }) => name.toLowerCase() === lower);
    if (!member) return undefined;
    // A trait's abstract method only demands one, and a stand-in's has no code.
    const inherited = member.summary.body ? undefined : this.parent?.findMethod(lower);
    return inherited ?? { kind: 'php', owner: this, member };
  }
}

function ownSlots(owner: RuntimeClass): Slot[] {
  if (owner.native) {
    return [...(owner.native.properties?.keys() ?? [])].map((name) => ({
      name,
      key: name,
      owner,
      visibility: 'protected',
    }));
  }
  return (owner.info?.ownProperties ?? [])
    .filter((member) => !member.summary.static)
    .map((member) => ({
      name: member.name,
      key: member.name,
      owner,
      visibility: member.summary.visibility,
      member,
    }));
}

export function privateKey(owner: RuntimeClass, name: string): string {
  return `\0${owner.name}\0${name}`;
}

function layOut(runtimeClass: RuntimeClass): Map<string, Slot> {
  const own = ownSlots(runtimeClass);
  const names = new Set(own.map(({ name }) => name));
  const inherited = [...(runtimeClass.parent?.slots.values() ?? [])].map((slot) =>
    slot.visibility === 'private' && names.has(slot.name)
      ? { ...slot, key: privateKey(slot.owner, slot.name) }
      : slot,
  );
  return new Map([...inherited, ...own].map((slot) => [slot.key, slot]));
}

/** Whether code in `scope` may use a member that `owner` declares. */
export function isVisible(
  visibility: Visibility,
  owner: RuntimeClass,
  scope: RuntimeClass | undefined,
): boolean {
  if (visibility === 'public' || scope === owner) return true;
  return (
    visibility === 'protected' &&
    scope !== undefined &&
    (scope.lineage.includes(owner) || owner.lineage.includes(scope))
  );
}
