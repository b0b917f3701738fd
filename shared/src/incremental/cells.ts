// Inputs and what is computed from them. A write only counts up the revision; a read checks, once for each
// revision, whether anything that the value came from has changed since.

import { checkpoint, throwIfInterrupted } from './interruption';

export interface Readable<Value> {
  /** A computation that reads it depends on it. */
  readonly value: Value;
}

interface Source {
  /** The last run that noted it, so that a repeated read is noted once. */
  notedBy: number;
  /** Brings it up to date, and gives the revision in which its value last changed. */
  lastChange(): number;
}

interface Run {
  readonly id: number;
  readonly sources: Source[];
}

/** Stands in a value's place, so that a value needs no box. */
class Failure {
  constructor(readonly error: unknown) {}
}

const NOT_COMPUTED = new Failure(undefined);

let revision = 0;
let runCount = 0;
let currentRun: Run | undefined;
let isTracking = true;

/**
 * For a process that changes no input from now on, and so need not know what each value came from. After a change
 * all the same, every value that is read is computed again.
 */
export function stopTracking(): void {
  isTracking = false;
}

function noteRead(source: Source): void {
  if (!currentRun || source.notedBy === currentRun.id) return;
  source.notedBy = currentRun.id;
  currentRun.sources.push(source);
}

/** The computation around it does not depend on what `action` reads. */
export function untracked<Result>(action: () => Result): Result {
  const outer = currentRun;
  currentRun = undefined;
  try {
    return action();
  } finally {
    currentRun = outer;
  }
}

/** A value that is set from outside, never by a computation. */
export class Input<Value> implements Readable<Value>, Source {
  notedBy = 0;
  private changedAt = 0;

  constructor(private current: Value) {}

  get value(): Value {
    noteRead(this);
    return this.current;
  }

  set value(value: Value) {
    if (Object.is(value, this.current)) return;
    this.current = value;
    this.changedAt = ++revision;
  }

  /** Reads it without depending on it. */
  peek(): Value {
    return this.current;
  }

  lastChange(): number {
    return this.changedAt;
  }
}

/**
 * The result of `compute(owner, key)`, or what it threw. One that comes out the same again leaves its readers
 * cached. It takes the arguments and no closure, since a large project has over 100,000 of these.
 */
export class Computed<Owner, Key, Value> implements Readable<Value>, Source {
  notedBy = 0;
  private changedAt = 0;
  private checkedAt = -1;
  private isBusy = false;
  private sources: readonly Source[] | undefined;
  private outcome: Value | Failure = NOT_COMPUTED;

  constructor(
    private readonly compute: (owner: Owner, key: Key) => Value,
    private readonly owner: Owner,
    private readonly key: Key,
  ) {}

  get value(): Value {
    if (this.checkedAt !== revision) this.lastChange();
    noteRead(this);
    const { outcome } = this;
    if (this.isBusy) throw new Error('A cached query depends on itself.');
    if (outcome instanceof Failure) throw outcome.error;
    return outcome;
  }

  lastChange(): number {
    if (this.checkedAt === revision) return this.changedAt;
    if (this.isBusy) return Infinity;
    this.isBusy = true;
    try {
      // In the order of reading, so that a source on a branch that is no longer taken is not computed.
      if (!this.sources || this.sources.some((source) => source.lastChange() > this.checkedAt)) this.run();
      this.checkedAt = revision;
    } finally {
      this.isBusy = false;
    }
    return this.changedAt;
  }

  private run(): void {
    checkpoint();
    const outer = currentRun;
    const run: Run | undefined = isTracking ? { id: ++runCount, sources: [] } : undefined;
    let outcome: Value | Failure;
    currentRun = run;
    try {
      outcome = this.compute(this.owner, this.key);
    } catch (error) {
      outcome = new Failure(error);
    }
    currentRun = outer;
    throwIfInterrupted();
    // The copy has no spare room.
    this.sources = run?.sources.slice();
    if (!Object.is(this.outcome, outcome)) this.changedAt = revision;
    this.outcome = outcome;
  }
}
