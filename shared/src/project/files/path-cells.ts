import { Input } from '../../incremental/cells';
import { checkpoint } from '../../incremental/interruption';

/** One fact about each path, loaded when first read. Its readers are invalidated only when it really changes. */
export class PathCells<Value> {
  private readonly cells = new Map<string, Input<Value>>();
  // The rules ask about one file dozens of times in a row.
  private lastPath = '';
  private lastCell: Input<Value> | undefined;

  constructor(
    private readonly load: (path: string) => Value,
    private readonly equal: (a: Value, b: Value) => boolean = Object.is,
  ) {}

  read(path: string): Value {
    let cell = path === this.lastPath ? this.lastCell : this.cells.get(path);
    if (!cell) {
      checkpoint();
      this.cells.set(path, (cell = new Input(this.load(path))));
    }
    this.lastPath = path;
    this.lastCell = cell;
    return cell.value;
  }

  /** Neither loads nor is tracked. */
  peek(path: string): Value | undefined {
    return this.cells.get(path)?.peek();
  }

  loadedPaths(): Iterable<string> {
    return this.cells.keys();
  }

  /** Loads again what was loaded before, and tells whether it changed. */
  refresh(path: string, load: (path: string) => Value = this.load): boolean {
    const cell = this.cells.get(path);
    if (!cell) return false;
    const value = load(path);
    if (this.equal(cell.peek(), value)) return false;
    cell.value = value;
    return true;
  }
}
