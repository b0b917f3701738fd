import type { SyntaxFault } from '../text/span';
import type { ValueNode } from '../text/value-node';

/** A YAML file as Symfony's parser reads it, with aliases and merge keys resolved. */
export interface YamlDocument {
  readonly root: ValueNode | undefined;
  /** Not empty only when Symfony's parser would refuse the file, or when it is past a limit. */
  readonly faults: readonly SyntaxFault[];
  /** It has too many tokens to be read, and may well be valid. */
  readonly isTooLong?: boolean;
}
