import type { Host } from '../../native';
import { PhpArray, type NativeState, type PhpKey, type PhpObject, type PhpValue } from '../../value';
import { VisibleState } from '../../visible-state';

/** The array inside an `ArrayCollection`, an `ArrayObject` or one of their relatives. */
export class ArrayState extends VisibleState {
  /** The index of the entry that `current()` gives. */
  position = 0;
  /** Whether nobody else has seen the array, so that it may change in place. */
  private isPrivate = false;

  constructor(private array: PhpArray) {
    super();
  }

  get items(): PhpArray {
    this.isPrivate = false;
    return this.array;
  }

  set items(items: PhpArray) {
    this.array = items;
    this.isPrivate = false;
    this.position = 0;
  }

  get size(): number {
    return this.array.size;
  }

  get(key: PhpKey): PhpValue | undefined {
    return this.array.get(key);
  }

  /** The entries for a search that keeps none of them and runs no PHP code. */
  scan(host: Host): [PhpKey, PhpValue][] {
    host.spend(this.size);
    return [...this.array];
  }

  writable(host: Host): PhpArray {
    host.spend(this.isPrivate ? 1 : this.size);
    if (!this.isPrivate) this.array = this.array.copy();
    this.isPrivate = true;
    return this.array;
  }

  copy(): NativeState {
    return new ArrayState(this.items);
  }

  compareTo(other: NativeState, compareValues: (a: PhpValue, b: PhpValue) => number): number | undefined {
    return other instanceof ArrayState ? compareValues(this.array, other.array) || undefined : undefined;
  }

  visibleProperties(): PhpArray {
    return this.items;
  }
}

/** An object whose constructor has not run is empty. */
export function arrayStateOf(object: PhpObject): ArrayState {
  const state = object.native instanceof ArrayState ? object.native : new ArrayState(new PhpArray());
  object.native = state;
  return state;
}
