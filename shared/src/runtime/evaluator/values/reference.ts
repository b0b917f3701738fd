import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';

/** Something that can be assigned to: a variable, an element or a property. */
export abstract class Reference {
  /** The value, or undefined, without a warning. An array may still change in place: do not keep it. */
  abstract peek(): PhpValue | undefined;
  /** The value to keep, with PHP's warning or error when there is none. */
  abstract read(): PhpValue;
  /** Returns what was stored, which a declared type may have coerced. */
  abstract write(value: PhpValue): PhpValue;
  /** The value, ready for a write to one of its offsets: an array is one that nobody else holds. */
  abstract container(host: Host): PhpValue;

  /** Changes when the value is replaced as a whole, which in PHP detaches references to its elements. */
  get generation(): number {
    return 0;
  }
}

// Arrays are values, but copying one for each write would make every loop quadratic. So an array is
// changed in place while the variable or array that made the copy is its only holder.
const soleHolders = new WeakMap<PhpArray, object>();

/** Marks a value as having another holder from now on. */
export function share<Value extends PhpValue | undefined>(value: Value): Value {
  if (value instanceof PhpArray) soleHolders.delete(value);
  return value;
}

/** `value`, or the array that must replace it before `holder` writes to an offset. */
export function editable(value: PhpValue | undefined, holder: object | undefined, host: Host): PhpValue {
  if (value === false) host.warn('Automatic conversion of false to array is deprecated');
  if (value instanceof PhpArray) {
    if (holder && soleHolders.get(value) === holder) return value;
    host.spend(Math.floor(value.size / 4));
  } else if (value !== undefined && value !== null && value !== false) return value;
  const array = value instanceof PhpArray ? value.copy() : new PhpArray();
  if (holder) soleHolders.set(array, holder);
  return array;
}

/** The storage of a variable. */
export class Cell extends Reference {
  private writes = 0;

  constructor(private value?: PhpValue) {
    super();
  }

  override get generation(): number {
    return this.writes;
  }

  peek(): PhpValue | undefined {
    return this.value;
  }

  read(): PhpValue {
    return share(this.value ?? null);
  }

  write(value: PhpValue): PhpValue {
    this.writes++;
    return (this.value = value);
  }

  container(host: Host): PhpValue {
    return (this.value = editable(this.value, this, host));
  }
}

export function unsupportedReference(): NotEvaluated {
  return new NotEvaluated('A reference that is kept in an array or a property is not supported.');
}
