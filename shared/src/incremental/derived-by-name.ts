import { Computed, type Readable } from './cells';

/** Holds the cells of names that mean nothing only as long as something depends on them. */
class NameTable<Value> {
  private readonly meaningful = new Map<string, Readable<Value>>();
  private readonly others = new Map<string, WeakRef<Readable<Value>>>();
  private readonly collected = new FinalizationRegistry((name: string) => {
    if (!this.others.get(name)?.deref()) this.others.delete(name);
  });

  get(name: string): Readable<Value> | undefined {
    return this.meaningful.get(name) ?? this.others.get(name)?.deref();
  }

  add(name: string, cell: Readable<Value>, isMeaningful: boolean): void {
    if (isMeaningful) return void this.meaningful.set(name, cell);
    this.others.set(name, new WeakRef(cell));
    this.collected.register(cell, name);
  }
}

/** Like `derivedByKey`, for keys that users type: every keystroke makes a new name, which must not stay for ever. */
export function derivedByName<Owner extends object, Value>(
  compute: (owner: Owner, name: string) => Value,
  isMeaningful: (value: Value) => boolean,
): (owner: Owner, name: string) => Value {
  const tables = new WeakMap<Owner, NameTable<Value>>();
  return (owner, name) => {
    let table = tables.get(owner);
    if (!table) tables.set(owner, (table = new NameTable()));
    let cell = table.get(name);
    if (!cell) {
      cell = new Computed(compute, owner, name);
      table.add(name, cell, isMeaningful(cell.value));
    }
    return cell.value;
  };
}
