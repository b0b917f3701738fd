import { NotEvaluated, PhpThrow } from '../../errors';
import { toArrayKey } from '../../library/array-key';
import type { Host } from '../../native';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { append, callOffsetMethod, peekOffset, readOffset, replaceCharacter } from './offsets';
import { editable, Reference, share } from './reference';

/** `$base[$offset]`, or `$base[]` while `offset` is undefined. It names a place, not the value that is there. */
export class Element extends Reference {
  /** The generation of the base when a PHP reference to this element was taken. */
  private pinnedAt?: number;

  constructor(
    private readonly base: Reference,
    private offset: PhpValue | undefined,
    private readonly host: Host,
  ) {
    super();
  }

  override get generation(): number {
    return this.base.generation;
  }

  /** Makes the element exist, as taking a reference to it does. */
  pin(): this {
    const parent = this.base.container(this.host);
    if (!(parent instanceof PhpArray))
      throw new NotEvaluated('A reference to an offset of anything but an array is not supported.');
    if (this.offset === undefined) this.offset = parent.nextKey;
    const key = toArrayKey(this.offset, this.host);
    if (!parent.has(key)) parent.set(key, null);
    this.pinnedAt = this.base.generation;
    return this;
  }

  isIn(array: PhpValue): boolean {
    return this.base.peek() === array;
  }

  peek(): PhpValue | undefined {
    const parent = this.holder().peek() ?? null;
    return this.offset === undefined ? undefined : peekOffset(parent, this.offset, this.host);
  }

  read(): PhpValue {
    if (this.offset === undefined) return null;
    const parent = this.holder().peek() ?? this.base.read() ?? new PhpArray();
    return share(readOffset(parent, this.offset, this.host));
  }

  write(value: PhpValue): PhpValue {
    const { host, offset } = this;
    const parent = this.holder().container(host);
    if (parent instanceof PhpObject) callOffsetMethod(parent, 'offsetSet', [offset ?? null, value], host);
    else if (typeof parent === 'string')
      this.base.write(replaceCharacter(parent, this.stringOffset(), value, host));
    else if (offset === undefined) append(requireArray(parent), value);
    else requireArray(parent).set(toArrayKey(offset, host), value);
    return value;
  }

  container(host: Host): PhpValue {
    const parent = this.holder().container(host);
    if (parent instanceof PhpObject) {
      const element = readOffset(parent, this.offset ?? null, host);
      if (element instanceof PhpObject) return element;
      throw new NotEvaluated(`A write inside an element of ${parent.className} is not supported.`);
    }
    if (typeof parent === 'string') throw new PhpThrow('Error', 'Cannot use string offset as an array');
    const array = requireArray(parent);
    const key = this.offset === undefined ? array.nextKey : toArrayKey(this.offset, host);
    const value = editable(array.get(key), array, host);
    array.set(key, value);
    return value;
  }

  unset(): void {
    const { host, offset = null } = this;
    if ((this.base.peek() ?? null) === null) return;
    const parent = this.base.container(host);
    if (parent instanceof PhpObject) callOffsetMethod(parent, 'offsetUnset', [offset], host);
    else if (parent instanceof PhpArray) parent.delete(toArrayKey(offset, host, ' in unset'));
    else
      throw new PhpThrow(
        'Error',
        typeof parent === 'string'
          ? 'Cannot unset string offsets'
          : 'Cannot unset offset in a non-array variable',
      );
  }

  private holder(): Reference {
    this.host.spend(1);
    if (this.pinnedAt === undefined || this.pinnedAt === this.base.generation) return this.base;
    throw new NotEvaluated('A reference into an array that has since been replaced is not supported.');
  }

  private stringOffset(): PhpValue {
    if (this.offset === undefined) throw new PhpThrow('Error', '[] operator not supported for strings');
    return this.offset;
  }
}

function requireArray(value: PhpValue): PhpArray {
  if (value instanceof PhpArray) return value;
  throw new PhpThrow('Error', 'Cannot use a scalar value as an array');
}
