// V8's defaults suit a program that runs for long and has memory to spare. docs/performance.md has the gains.
import { setFlagsFromString } from 'node:v8';

const COMMON = [
  // Each change of its mind about where to allocate throws optimized code away.
  '--no-allocation-site-pretenuring',
  // Optimizing the PHP grammar takes a core for longer than all parsing does.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
];

/** A check ends before generous inlining pays for the compiler's time. */
export function tuneForCheck(): void {
  const inlining = ['--max-inlined-bytecode-size=60', '--max-inlined-bytecode-size-cumulative=200'];
  for (const flag of [...COMMON, ...inlining]) setFlagsFromString(flag);
}

export function tuneForServer(): void {
  for (const flag of COMMON) setFlagsFromString(flag);
}

/** V8 would let the heap grow to as much as four times what is alive before it collects again. That suits a start. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=10');
}
