import type { Span } from '../text/span';

export const STATEMENT_KEYS = ['type', 'groups', 'maybeGroups', 'version', 'serializeNull', 'maxDepthChecks'];

/** An entry under `endpoints` in `jms-lens.json`. What it leaves out is absent, and null means "none". */
export interface EndpointStatement {
  /** A route's name, a method and a path, or any name for a type and context without a route. */
  readonly name: string;
  readonly span: Span;
  readonly type?: string;
  readonly groups?: readonly string[] | null;
  readonly maybeGroups?: readonly string[];
  readonly version?: string | null;
  readonly serializeNull?: boolean;
  readonly maxDepthChecks?: boolean;
}
