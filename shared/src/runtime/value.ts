import { fitsInt } from '../text/integers';

/**
 * `bigint` is PHP's int and `number` its float. A string is UTF-8 text; a byte that is not valid
 * UTF-8 is held as the lone surrogate U+DC00 plus that byte.
 */
export type PhpValue = null | boolean | bigint | number | string | PhpArray | PhpObject;

export type PhpKey = bigint | string;

const DECIMAL_KEY = /^(?:0|-?[1-9]\d{0,18})$/;
const NINE = '9'.charCodeAt(0);

/** PHP turns a key such as `"7"` into the integer 7. */
export function normalizeKey(key: PhpKey): PhpKey {
  if (typeof key !== 'string' || key.charCodeAt(0) > NINE || !DECIMAL_KEY.test(key)) return key;
  const integer = BigInt(key);
  return fitsInt(integer) ? integer : key;
}

/** PHP's ordered hash. Arrays are values: change only one that you made or copied. */
export class PhpArray implements Iterable<[PhpKey, PhpValue]> {
  private items = new Map<PhpKey, PhpValue>();
  /** Absent until there has been an integer key. */
  private nextIndex?: bigint;

  static list(values: Iterable<PhpValue>): PhpArray {
    const array = new PhpArray();
    for (const value of values) array.push(value);
    return array;
  }

  static from(entries: Iterable<readonly [PhpKey, PhpValue]>): PhpArray {
    const array = new PhpArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }

  get size(): number {
    return this.items.size;
  }

  /** The key that `push` would use. */
  get nextKey(): bigint {
    return this.nextIndex ?? 0n;
  }

  get(key: PhpKey): PhpValue | undefined {
    return this.items.get(normalizeKey(key));
  }

  has(key: PhpKey): boolean {
    return this.items.has(normalizeKey(key));
  }

  set(key: PhpKey, value: PhpValue): void {
    const normal = normalizeKey(key);
    if (typeof normal === 'bigint' && normal >= (this.nextIndex ?? normal)) this.nextIndex = normal + 1n;
    this.items.set(normal, value);
  }

  push(value: PhpValue): void {
    this.set(this.nextKey, value);
  }

  delete(key: PhpKey): void {
    this.items.delete(normalizeKey(key));
  }

  keys(): PhpKey[] {
    return [...this.items.keys()];
  }

  values(): PhpValue[] {
    return [...this.items.values()];
  }

  /** Unlike a loop over the entries, this allocates nothing for each. */
  forEach(visit: (value: PhpValue, key: PhpKey) => void): void {
    this.items.forEach(visit);
  }

  isList(): boolean {
    let expected = 0n;
    for (const key of this.items.keys()) if (key !== expected++) return false;
    return true;
  }

  copy(): PhpArray {
    const array = new PhpArray();
    array.items = new Map(this.items);
    array.nextIndex = this.nextIndex;
    return array;
  }

  [Symbol.iterator](): Iterator<[PhpKey, PhpValue]> {
    return this.items[Symbol.iterator]();
  }
}

/** What an object of a native class holds beside its properties. Narrow it with `instanceof`. */
export interface NativeState {
  /** The state for a `clone`. */
  copy(): NativeState;
  /** For an object that casts to scalars by its content, as an XML element does. */
  readonly content?: { readonly text: string; readonly isTruthy: boolean };
}

export class PhpObject {
  /**
   * An uninitialized property is absent. Keys are plain names, except that a private property whose
   * name a subclass declares again is kept under `\0Class\0name`.
   */
  readonly properties = new Map<string, PhpValue>();

  constructor(
    readonly className: string,
    public native?: NativeState,
  ) {}
}
