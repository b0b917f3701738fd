import { locate, type Span } from '../../text/span';
import type { ValueNode } from '../../text/value-node';
import { existsIn, options, type JmsVersion } from '../catalogue/index';
import type { Option, OptionId, Target } from '../catalogue/option';
import type { Declaration, ReadingFaultKind, ReadingFault, Thrown } from '../declaration';

const rank = new Map(options.map((option, index) => [option.id, index]));

/** Collects what the YAML or XML entry of one class, property or virtual property says. */
export class FileReading {
  private readonly found: Declaration[] = [];

  constructor(
    private readonly file: { path: string; spelling: 'yaml' | 'xml'; version: JmsVersion },
    readonly target: Target,
    readonly faults: ReadingFault[] = [],
    private readonly member?: string,
  ) {}

  /** A reading for a member, whose faults count as the class's. */
  ofMember(target: Target, name: string): FileReading {
    return new FileReading(this.file, target, this.faults, name);
  }

  /** The file drivers apply options in a fixed order, whatever order they are written in. */
  get declarations(): Declaration[] {
    return this.found.toSorted((a, b) => (rank.get(a.option) ?? 0) - (rank.get(b.option) ?? 0));
  }

  declare(option: OptionId, value: ValueNode, name: Span, whole: Span): void {
    const { path, spelling } = this.file;
    this.found.push({ option, spelling, value, name: locate(path, name), whole: locate(path, whole) });
  }

  report(
    kind: ReadingFaultKind,
    at: Span,
    word: string,
    message: string,
    more: { candidates?: readonly string[]; thrown?: Thrown } = {},
  ): void {
    const { path, spelling } = this.file;
    const { target, member } = this;
    this.faults.push({
      kind,
      spelling,
      target,
      member,
      location: locate(path, at),
      word,
      message,
      candidates: [],
      ...more,
    });
  }

  /** Reports an option that the project's JMS version does not read. */
  accepts(option: Option, at: Span, word: string): boolean {
    if (existsIn(option, this.file.version)) return true;
    const message = option.removed
      ? `"${word}" was removed in JMS ${option.removed}; use ${option.replacement}.`
      : `"${word}" needs JMS ${option.since} or later.`;
    this.report('unknown-key', at, word, message);
    return false;
  }
}
