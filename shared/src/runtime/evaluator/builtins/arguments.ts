import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeCall } from '../../native';
import { PhpObject, type PhpValue } from '../../value';
import { callerOf } from '../calls/callee';
import { coerceToType, describeType } from '../values/types';

/** The arguments of one built-in function or method, checked with PHP's messages. */
export class BuiltInArguments {
  constructor(
    private readonly title: string,
    private readonly parameters: readonly string[],
    private readonly call: NativeCall,
  ) {}

  has(position: number): boolean {
    return this.call.args[position] !== undefined;
  }

  any(position: number): PhpValue {
    const value = this.call.args[position];
    if (value === undefined)
      throw new NotEvaluated(`${this.title}() without its $${this.parameters[position]} is not supported.`);
    return value;
  }

  typed(position: number, ...names: string[]): PhpValue {
    const { machine } = callerOf(this.call);
    const { strictTypes } = this.call;
    const type = { names, hasIntersection: false };
    const value = this.any(position);
    const parameter = `#${position + 1} ($${this.parameters[position]})`;
    const isDeprecatedNull =
      value === null && !strictTypes && names.length === 1 && ['string', 'int'].includes(names[0] ?? '');
    if (isDeprecatedNull)
      machine.warn(
        `${this.title}(): Passing null to parameter ${parameter} of type ${names[0]} is deprecated`,
      );
    const coerced = coerceToType(isDeprecatedNull ? false : value, type, strictTypes, {}, machine);
    if (coerced !== undefined) return coerced;
    throw new PhpThrow(
      'TypeError',
      `${this.title}(): Argument ${parameter} must be of type ${describeType(type, {})}, ${debugType(value)} given`,
    );
  }

  string(position: number): string {
    return this.call.host.stringify(this.typed(position, 'string'));
  }

  object(position: number): PhpObject {
    const value = this.typed(position, 'object');
    if (value instanceof PhpObject) return value;
    throw new NotEvaluated(`${this.title}() needs an object.`);
  }

  /** An object's class, or a class given by name. */
  className(position: number): string {
    const value = this.typed(position, 'object', 'string');
    return value instanceof PhpObject ? value.className : this.call.host.stringify(value);
  }
}
