import type { Span } from '../../text/span';
import { entriesOf, type Entry, keyOf, type ValueNode } from '../../text/value-node';

export interface EnvironmentGuard {
  /** False only where the code is certainly not reached. */
  admits(environment: string): boolean;
  /** A test of the environment that cannot be read. */
  readonly unread: Span | undefined;
}

/** One top-level key of a Symfony configuration file with its value. XML and PHP take the shape that YAML has. */
export interface ConfigBlock {
  /** An extension's alias such as `jms_serializer` or `security`, or `imports`, `parameters` or `services`. */
  readonly section: string;
  readonly path: string;
  readonly node: ValueNode;
  /** Set where the file limits it to an environment, as with `when@dev`. */
  readonly environment?: string;
  /** Set where PHP code tests the environment on the way to it. */
  readonly guard?: EnvironmentGuard;
  /** Given to `prependExtensionConfig`, so everything else overrides it. */
  readonly prepended?: boolean;
  /** One statement on a config builder, which others may complete. */
  readonly partial?: boolean;
}

/** Symfony reads `a-b` as `a_b`, unless the key mixes both. */
export function optionName(entry: Entry): string | undefined {
  const key = keyOf(entry);
  return key?.includes('_') ? key : key?.replaceAll('-', '_');
}

/** The value under a path of option names. */
export function optionAt(node: ValueNode | undefined, ...names: readonly string[]): ValueNode | undefined {
  return names.reduce(
    (parent, name) => entriesOf(parent).findLast((entry) => optionName(entry) === name)?.value,
    node,
  );
}
