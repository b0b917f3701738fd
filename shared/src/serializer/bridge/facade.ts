import { NotEvaluated } from '../../runtime/errors';
import * as p from '../../runtime/library/parameters';
import type { Host, NativeCall, NativeMethod } from '../../runtime/native';
import { known } from '../../runtime/opaque';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from '../../runtime/value';
import type { JmsType } from '../../type-expression/jms-type';
import { argumentError } from '../exceptions';
import { typeFromPhp } from '../type-arrays';

/** The arguments of a call to one of JMS's methods. Surplus ones are ignored, as JMS 1.x handlers pass some. */
export class Arguments {
  constructor(
    private readonly method: string,
    private readonly call: NativeCall,
  ) {}

  get host(): Host {
    return this.call.host;
  }

  value(index: number): PhpValue {
    return this.call.args[index] ?? null;
  }

  /** Coerced or refused as PHP does for a parameter of this type. */
  typed<Value>(index: number, name: string, parameter: p.Parameter<Value>): Value {
    const given = known(this.value(index));
    const value = given === null ? undefined : parameter.accept(given, this.call);
    if (value !== undefined) return value;
    throw argumentError({ method: this.method, position: index + 1, name, type: parameter.type }, given);
  }

  text(index: number, name = 'name'): string {
    return this.typed(index, name, p.string);
  }

  /** `(string) $argument`. */
  cast(index: number): string {
    return this.call.host.stringify(this.value(index));
  }

  optionalText(index: number): string | undefined {
    return this.value(index) === null ? undefined : this.text(index);
  }

  /** A type for a visitor, which looks only at the parameters: handlers often pass `[]`. */
  type(index: number): JmsType {
    const type = this.typed(index, 'type', p.array);
    return typeFromPhp(type.has('name') ? type : PhpArray.from([['name', ''], ...type]));
  }

  optionalType(index: number): JmsType | undefined {
    return this.value(index) === null
      ? undefined
      : typeFromPhp(this.typed(index, 'type', p.nullable(p.array)));
  }
}

/** Methods by their PHP names. One that returns nothing gives null. */
export type Methods<Target> = Record<
  string,
  (target: Target, args: Arguments, self: PhpObject) => PhpValue | undefined
>;

export function nativeMethods<Target>(
  targetOf: (self: PhpObject) => Target | undefined,
  methods: Methods<Target>,
): Map<string, NativeMethod> {
  return new Map(
    Object.entries(methods).map(([name, body]): [string, NativeMethod] => [
      name.toLowerCase(),
      (self, call) => {
        const method = `${self.className}::${name}`;
        const target = targetOf(self);
        if (target === undefined) throw new NotEvaluated(`${method}() is not supported on this object`);
        return body(target, new Arguments(method, call), self) ?? null;
      },
    ]),
  );
}

/** Shows the serializer's own objects to PHP code. */
export class Facade<Target extends object> {
  private readonly targets = new WeakMap<NativeState, Target>();
  private readonly objects = new WeakMap<Target, PhpObject>();

  /** The same PHP object for the same target. */
  objectFor(target: Target, className: string): PhpObject {
    let object = this.objects.get(target);
    if (!object) this.objects.set(target, (object = this.bind(new PhpObject(className), target)));
    return object;
  }

  bind(object: PhpObject, target: Target): PhpObject {
    const state: NativeState = { copy: () => state };
    this.targets.set(state, target);
    object.native = state;
    return object;
  }

  readonly targetOf = (value: PhpValue): Target | undefined =>
    value instanceof PhpObject && value.native ? this.targets.get(value.native) : undefined;

  methods(methods: Methods<Target>): Map<string, NativeMethod> {
    return nativeMethods(this.targetOf, methods);
  }
}
