import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeClass, NativeMethod } from '../../native';
import { type NativeState, PhpObject, type PhpValue } from '../../value';
import type { Execution } from '../code/statements';
import type { Entry } from '../values/iteration';

class GeneratorState implements NativeState {
  private phase: 'new' | 'paused' | 'running' | 'finished' = 'new';
  private entry?: Entry;
  private advanced = false;
  private nextKey = 0n;
  private returned?: PhpValue;

  constructor(private readonly execution: Execution) {}

  copy(): NativeState {
    return this;
  }

  /** Undefined once the generator has finished. */
  current(): Entry | undefined {
    if (this.phase === 'new') this.resume();
    return this.entry;
  }

  next(): void {
    if (!this.current()) return;
    this.advanced = true;
    this.resume();
  }

  rewind(): void {
    this.current();
    if (!this.advanced) return;
    const finished = this.phase === 'finished';
    throw new PhpThrow(
      'Exception',
      finished
        ? 'Cannot traverse an already closed generator'
        : 'Cannot rewind a generator that was already run',
    );
  }

  result(): PhpValue {
    this.current();
    if (this.returned === undefined)
      throw new PhpThrow('Exception', "Cannot get return value of a generator that hasn't returned");
    return this.returned;
  }

  private resume(): void {
    if (this.phase === 'running') throw new PhpThrow('Error', 'Cannot resume an already running generator');
    this.phase = 'running';
    this.entry = undefined;
    try {
      const step = this.execution.next();
      if (step.done) this.returned = step.value?.kind === 'return' ? (step.value.value ?? null) : null;
      else this.entry = [this.keyFor(step.value), step.value.value];
    } finally {
      this.phase = this.entry ? 'paused' : 'finished';
    }
  }

  private keyFor({ key, delegated }: { key?: PhpValue; delegated?: boolean }): PhpValue {
    if (key === undefined) return this.nextKey++;
    if (!delegated && typeof key === 'bigint' && key >= this.nextKey) this.nextKey = key + 1n;
    return key;
  }
}

export function generatorOf(execution: Execution): PhpObject {
  return new PhpObject('Generator', new GeneratorState(execution));
}

function method(run: (state: GeneratorState) => PhpValue | undefined): NativeMethod {
  return (self) => {
    if (!(self.native instanceof GeneratorState)) throw new NotEvaluated('This generator has no code.');
    return run(self.native) ?? null;
  };
}

export const generatorClass: NativeClass = {
  name: 'Generator',
  interfaces: ['Iterator', 'Traversable'],
  methods: new Map([
    ['current', method((state) => state.current()?.[1])],
    ['key', method((state) => state.current()?.[0])],
    ['valid', method((state) => state.current() !== undefined)],
    ['next', method((state) => void state.next())],
    ['rewind', method((state) => void state.rewind())],
    ['getreturn', method((state) => state.result())],
  ]),
};
