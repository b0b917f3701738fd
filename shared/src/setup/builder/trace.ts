import type { Span } from '../../text/span';
import type { CodeBlock, MethodCall } from '../code/blocks';

/** The builder itself, or what it hands to `configureHandlers()` and `configureListeners()`. */
export type Part = 'builder' | 'handler' | 'listener';

export interface BuilderStep {
  readonly block: CodeBlock;
  readonly call: MethodCall;
  /** It is in a branch or a loop that the builder's creation is not in. */
  readonly isConditional: boolean;
}

/** What happens to one builder, in the order in which it happens. */
export class BuilderTrace {
  readonly steps: BuilderStep[] = [];
  /** The parts that code which is not followed may change too. */
  readonly openParts = new Set<Part>();
  /** The parts that were given to its constructor, which then adds no defaults to them. */
  readonly givenParts = new Set<Part>();
  /** Every method that it passes through. */
  readonly blocks: CodeBlock[] = [];
  /** The method that calls `build()`. */
  builtIn: CodeBlock | undefined;
  isHateoas = false;

  constructor(
    readonly home: CodeBlock,
    readonly creation: Span,
    /** The branches that lead to its creation, the outermost first. */
    private readonly branches: readonly object[],
  ) {
    this.passThrough(home);
  }

  passThrough(block: CodeBlock): void {
    if (!this.blocks.some((other) => isSameBlock(other, block))) this.blocks.push(block);
  }

  add(block: CodeBlock, call: MethodCall, branches: readonly object[]): void {
    const mayBeAnother = this.branches.some((branch) => !branches.includes(branch));
    // A serializer may be built before this call, and another after it.
    const isLate = this.builtIn !== undefined && call.name !== 'build';
    if (mayBeAnother || isLate) this.openParts.add('builder');
    if (call.name === 'build') this.builtIn = block;
    this.passThrough(block);
    const isConditional = isLate || branches.some((each) => !this.branches.includes(each));
    this.steps.push({ block, call, isConditional });
  }
}

export function isSameBlock(a: CodeBlock, b: CodeBlock): boolean {
  return a.file === b.file && a.method === b.method;
}
