import { debugType } from '../../coercion';
import { PhpThrow } from '../../errors';
import type { NativeCall } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { callerOf } from '../calls/callee';
import { enumCases } from '../model/constants';
import type { Method, RuntimeClass } from '../model/runtime-class';
import { coerceToType } from '../values/types';

/** `cases`, `from` and `tryFrom`, which enums have without declaring them. */
export function enumMethod(owner: RuntimeClass, name: string): Method | undefined {
  if (!owner.isEnum) return undefined;
  const method = (run: (call: NativeCall) => PhpValue): Method => ({
    kind: 'native-static',
    owner,
    run: (_, call) => run(call),
  });
  const lower = name.toLowerCase();
  if (lower === 'cases') return method((call) => PhpArray.list(enumCases(owner, callerOf(call).machine)));
  const backingType = owner.info?.summary.backingType;
  if (!backingType || (lower !== 'from' && lower !== 'tryfrom')) return undefined;
  return method((call) => caseByValue(owner, backingType, lower === 'from' ? 'from' : 'tryFrom', call));
}

function caseByValue(
  owner: RuntimeClass,
  backingType: string,
  method: 'from' | 'tryFrom',
  call: NativeCall,
): PhpValue {
  const { machine } = callerOf(call);
  const title = `${owner.name}::${method}()`;
  const [given] = call.args;
  if (given === undefined || call.args.length > 1) {
    throw new PhpThrow(
      'ArgumentCountError',
      `${title} expects exactly 1 argument, ${call.args.length} given`,
    );
  }
  const acceptsNull = given === null && !call.strictTypes;
  if (acceptsNull)
    machine.warn(`${title}: Passing null to parameter #1 ($value) of type string|int is deprecated`);
  const isLenient = backingType === 'string' && !call.strictTypes;
  const type = { names: isLenient ? ['string', 'int'] : [backingType], hasIntersection: false };
  const coerced = coerceToType(acceptsNull ? 0n : given, type, call.strictTypes, {}, machine);
  if (coerced === undefined) {
    throw new PhpThrow(
      'TypeError',
      `${title}: Argument #1 ($value) must be of type ${type.names.join('|')}, ${debugType(given)} given`,
    );
  }
  const value = isLenient ? machine.stringify(coerced) : coerced;
  const match = enumCases(owner, machine).find((enumCase) => enumCase.properties.get('value') === value);
  if (match || method === 'tryFrom') return match ?? null;
  const shown = typeof value === 'string' ? `"${value}"` : machine.stringify(value);
  throw new PhpThrow('ValueError', `${shown} is not a valid backing value for enum ${owner.name}`);
}
