import type { Span } from '../../../text/span';
import type { ValueNode } from '../../../text/value-node';

/** One entry of a routing file: a route, an alias or an import, with the keys that it has in YAML. */
export interface Definition {
  readonly name: string;
  readonly nameSpan: Span;
  /** Of kind `unknown` for code that may add any route. */
  readonly config: ValueNode;
  /** Set where the file limits it to an environment, as with `when@dev`. */
  readonly environment?: string;
  /** The entries of a PHP `collection()`, to which `config` applies as to an import. */
  readonly members?: readonly Definition[];
}
