import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import {
  debugType,
  isScalarOrNull,
  scalarToString,
  toBool,
  toInt,
  type PhpScalar,
} from '../../runtime/coercion';
import { NotEvaluated, type PhpThrow } from '../../runtime/errors';
import type { Interpreter } from '../../runtime/evaluator/interpreter';
import { toArrayKey } from '../../runtime/library/array-key';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { consistenceError, describeValue, wrongType } from './errors';

export const ENUM = 'Consistence\\Enum\\Enum';
export const MULTI_ENUM = 'Consistence\\Enum\\MultiEnum';
/** The words for a value's type in `enum<Class, …>`. */
export const VALUE_KINDS = ['int', 'string', 'float', 'bool'] as const;

function identityOf(value: PhpScalar): string {
  return `${debugType(value)} ${scalarToString(value)}`;
}

export function valueOf({ properties }: PhpObject): PhpValue {
  return properties.get('value') ?? null;
}

/** The values and instances of a session's enums. Whatever a class may override is called through the interpreter. */
export class Enums {
  private readonly instances = new Map<string, PhpObject>();

  constructor(
    private readonly project: Project,
    readonly interpreter: Interpreter,
  ) {}

  get(className: string, value: PhpValue): PhpObject {
    if (!isScalarOrNull(value)) throw this.invalid(className, value);
    const identity = `${className} ${identityOf(value)}`;
    let instance = this.instances.get(identity);
    if (!instance) {
      this.interpreter.callStatic(className, 'checkValue', [value]);
      this.instances.set(identity, (instance = this.interpreter.instantiate(className)));
      instance.properties.set('value', value);
    }
    return instance;
  }

  available(className: string): PhpArray {
    const entries = this.interpreter.iterate(
      this.interpreter.callStatic(className, 'getAvailableValues', []),
    );
    return PhpArray.from(Array.from(entries, ([key, value]) => [toArrayKey(key, this.interpreter), value]));
  }

  /** The public constants of the class itself: inherited ones do not count. */
  declared(className: string): PhpArray {
    const info = found(this.project.classes.find(className));
    if (!info) throw new NotEvaluated(`the code of ${className} is not available`);
    const own = info.constants.filter(
      ({ owner, summary }) => owner.name === info.name && summary.visibility === 'public',
    );
    return PhpArray.from(own.map(({ name }) => [name, this.interpreter.classConstant(className, name)]));
  }

  requireDistinct(className: string, values: PhpArray): PhpArray {
    const seen = new Set<string>();
    for (const value of values.values()) {
      if (!isScalarOrNull(value)) throw wrongType(this.interpreter, value, 'int|string|float|bool|null');
      if (seen.has(identityOf(value))) {
        const message = `Value ${scalarToString(value)} [${debugType(value)}] is specified in ${className}'s available values multiple times`;
        throw consistenceError('DuplicateValueSpecifiedException', message);
      }
      seen.add(identityOf(value));
    }
    return values;
  }

  check(className: string, value: PhpValue): void {
    if (!toBool(this.interpreter.callStatic(className, 'isValidValue', [value])))
      throw this.invalid(className, value);
  }

  invalid(className: string, value: PhpValue): PhpThrow {
    const accepted = this.available(className)
      .values()
      .map((item) => this.interpreter.stringify(item));
    const message = `${describeValue(this.interpreter, value)} is not a valid value for ${className}, accepted values: ${accepted.join(', ')}`;
    return consistenceError('InvalidEnumValueException', message);
  }

  requireSameClass(self: PhpObject, other: PhpObject): void {
    if (other.className === self.className) return;
    const message = `Operation supported only for enum of same class: ${other.className} given, ${self.className} expected`;
    throw consistenceError('OperationSupportedOnlyForSameEnumException', message);
  }

  /** The enum that a MultiEnum is a set of, if it names one. */
  singleClass(multiClass: string): string | undefined {
    const name = this.interpreter.callStatic(multiClass, 'getSingleEnumClass', []);
    return typeof name === 'string' ? name : undefined;
  }

  requireSingleClass(multiClass: string): string {
    const name = this.singleClass(multiClass);
    if (name !== undefined) return name;
    const message = `There is no single Enum (implementing ${ENUM}) defined for MultiEnum ${multiClass}`;
    throw consistenceError('NoSingleEnumSpecifiedException', message);
  }

  /** The bit that stands for a value of the single enum. */
  bitFor(multiClass: string, singleValue: PhpValue): bigint {
    return toInt(this.interpreter.callStatic(multiClass, 'convertSingleEnumValueToValue', [singleValue]));
  }

  fromBits(multiClass: string, bits: readonly PhpValue[]): PhpObject {
    for (const bit of bits) this.check(multiClass, bit);
    return this.get(
      multiClass,
      bits.reduce<bigint>((mask, bit) => mask | toInt(bit), 0n),
    );
  }

  fromSingles(multiClass: string, singles: readonly PhpValue[]): PhpObject {
    const values = singles.map((single) => (single instanceof PhpObject ? valueOf(single) : single));
    return this.fromBits(
      multiClass,
      values.map((value) => this.bitFor(multiClass, value)),
    );
  }

  bitsOf(multi: PhpObject): PhpArray {
    const mask = toInt(valueOf(multi));
    return PhpArray.from(
      [...this.available(multi.className)].filter(([, bit]) => (mask & toInt(bit)) === bit),
    );
  }

  singlesOf(multi: PhpObject): PhpArray {
    const singleClass = this.requireSingleClass(multi.className);
    return mapValues(this.bitsOf(multi), (bit) =>
      this.get(
        singleClass,
        this.interpreter.callStatic(multi.className, 'convertValueToSingleEnumValue', [bit]),
      ),
    );
  }
}

export function mapValues(array: PhpArray, map: (value: PhpValue) => PhpValue): PhpArray {
  return PhpArray.from(Array.from(array, ([key, value]) => [key, map(value)]));
}
