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
  /** A plain list while the keys are 0, 1, 2 and so on, since hashing integer keys is slow. */
  private items: PhpValue[] | Map<PhpKey, PhpValue> = [];
  /** Of a map. Absent until there has been an integer key. */
  private nextIndex?: bigint;

  static list(values: Iterable<PhpValue>): PhpArray {
    const array = new PhpArray();
    array.items = [...values];
    return array;
  }

  static from(entries: Iterable<readonly [PhpKey, PhpValue]>): PhpArray {
    const array = new PhpArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }

  get size(): number {
    return Array.isArray(this.items) ? this.items.length : this.items.size;
  }

  /** The key that `push` would use. */
  get nextKey(): bigint {
    return Array.isArray(this.items) ? BigInt(this.items.length) : (this.nextIndex ?? 0n);
  }

  get(key: PhpKey): PhpValue | undefined {
    const { items } = this;
    const normal = normalizeKey(key);
    if (!Array.isArray(items)) return items.get(normal);
    return typeof normal === 'bigint' ? items[Number(normal)] : undefined;
  }

  has(key: PhpKey): boolean {
    return this.get(key) !== undefined;
  }

  set(key: PhpKey, value: PhpValue): void {
    const { items } = this;
    const normal = normalizeKey(key);
    if (typeof normal === 'string') this.asMap().set(normal, value);
    else if (Array.isArray(items) && normal >= 0 && normal <= items.length) items[Number(normal)] = value;
    else {
      this.asMap().set(normal, value);
      if (normal >= (this.nextIndex ?? normal)) this.nextIndex = normal + 1n;
    }
  }

  push(value: PhpValue): void {
    if (Array.isArray(this.items)) this.items.push(value);
    else this.set(this.nextKey, value);
  }

  delete(key: PhpKey): void {
    if (this.has(key)) this.asMap().delete(normalizeKey(key));
  }

  keys(): PhpKey[] {
    const { items } = this;
    return Array.isArray(items) ? items.map((_, index) => BigInt(index)) : [...items.keys()];
  }

  values(): PhpValue[] {
    return [...this.items.values()];
  }

  /** Unlike a loop over the entries, this makes no pair for each. */
  forEach(visit: (value: PhpValue, key: PhpKey) => void): void {
    const { items } = this;
    if (Array.isArray(items)) items.forEach((value, index) => visit(value, BigInt(index)));
    else items.forEach(visit);
  }

  isList(): boolean {
    if (Array.isArray(this.items)) return true;
    let expected = 0n;
    for (const key of this.items.keys()) if (key !== expected++) return false;
    return true;
  }

  copy(): PhpArray {
    const array = new PhpArray();
    array.items = Array.isArray(this.items) ? this.items.slice() : new Map(this.items);
    array.nextIndex = this.nextIndex;
    return array;
  }

  [Symbol.iterator](): Iterator<[PhpKey, PhpValue]> {
    return Array.isArray(this.items) ? numbered(this.items) : this.items[Symbol.iterator]();
  }

  private asMap(): Map<PhpKey, PhpValue> {
    const { items } = this;
    if (!Array.isArray(items)) return items;
    if (items.length === 0) return (this.items = new Map());
    this.nextIndex = BigInt(items.length);
    return (this.items = new Map(numbered(items)));
  }
}

function* numbered(values: readonly PhpValue[]): Generator<[PhpKey, PhpValue]> {
  let index = 0n;
  for (const value of values) yield [index++, value];
}

/** What an object of a native class holds beside its properties. Narrow it with `instanceof`. */
export interface NativeState {
  /** The state for a `clone`. */
  copy(): NativeState;
  /** For an object that casts to scalars by its content, as an XML element does. */
  readonly content?: { readonly text: string; readonly isTruthy: boolean };
}

export class PhpObject {
  private stored: Map<string, PhpValue> | undefined;

  constructor(
    readonly className: string,
    public native?: NativeState,
  ) {}

  /**
   * An uninitialized property is absent. Keys are plain names, except that a private property whose
   * name a subclass declares again is kept under `\0Class\0name`.
   */
  get properties(): Map<string, PhpValue> {
    // A date has none, and the empty map would be most of its memory.
    return (this.stored ??= new Map());
  }
}
