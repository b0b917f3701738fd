import { NotEvaluated } from '../errors';

export interface Limits {
  /** Steps for one call from outside, such as a getter or a handler. */
  readonly stepsPerCall: number;
  /** Steps for the interpreter's whole life. */
  readonly totalSteps: number;
}

export const DEFAULT_LIMITS: Limits = { stepsPerCall: 1_000_000, totalSteps: 5_000_000 };

/** Expressions and calls in progress. Node's default stack holds about half as many again. */
const MAX_DEPTH = 600;
const MAX_STRING_LENGTH = 4_000_000;
const CHARACTERS_PER_STEP = 16;

/** Bounds time, stack and memory: whatever allocates is charged in steps too. */
export class Budget {
  private total: number;
  /** What the call in progress has left. Between calls, only the total counts. */
  private allowance = Infinity;
  private depth = 0;

  constructor(private readonly limits: Limits) {
    this.total = limits.totalSteps;
  }

  get inCall(): boolean {
    return this.allowance !== Infinity;
  }

  spend(steps: number): void {
    if (!(steps <= this.allowance)) {
      this.total -= this.allowance;
      this.allowance = 0;
      throw new NotEvaluated('This code takes too many steps.');
    }
    if (steps > this.total) throw new NotEvaluated('The steps for evaluating code are used up.');
    this.allowance -= steps;
    this.total -= steps;
  }

  /** `added` is the part that takes new memory. */
  spendOnString(length: number, added = length): void {
    if (length > MAX_STRING_LENGTH) throw new NotEvaluated('This string grows too long.');
    this.spend(Math.floor(added / CHARACTERS_PER_STEP + length / CHARACTERS_PER_STEP ** 2));
  }

  enter(): void {
    this.spend(1);
    if (this.depth >= MAX_DEPTH) throw new NotEvaluated('This code recurses too deeply.');
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }

  /** Runs `work` as a call of its own, which neither uses nor inherits the allowance of the one around it. */
  call<Result>(work: () => Result): Result {
    const { allowance, depth } = this;
    this.allowance = this.limits.stepsPerCall;
    try {
      return work();
    } catch (error) {
      // The engine's own limits, reached when the caller had already used much of the stack.
      throw error instanceof RangeError ? new NotEvaluated('This code needs too much memory.') : error;
    } finally {
      this.allowance = allowance;
      this.depth = depth;
    }
  }
}
