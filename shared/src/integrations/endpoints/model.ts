import type { PlainType } from '../../calls/values/value';
import type { Groups } from '../../shape/groups';
import type { Location } from '../../text/span';

/** What a response is made of, down to its outermost objects. */
export type Body =
  | { readonly kind: 'unknown' }
  /** A value without objects in it. */
  | { readonly kind: 'plain'; readonly type?: PlainType; readonly example?: string | number | boolean | null }
  /** An object of the class or a subclass. Only a documented one has `groups`, empty where they cannot be read. */
  | { readonly kind: 'class'; readonly className: string; readonly groups?: readonly string[] }
  /** With `isPaged`, a paginator holds the items, and what it writes around them is not known. */
  | { readonly kind: 'list'; readonly item: Body; readonly isMap?: boolean; readonly isPaged?: boolean }
  /** A literal array with keys. */
  | { readonly kind: 'record'; readonly fields: readonly BodyField[] }
  | { readonly kind: 'union'; readonly options: readonly Body[] };

export interface BodyField {
  readonly key: string;
  readonly value: Body;
  readonly optional: boolean;
}

export const RESPONSE_FIELDS = [
  'classes',
  'type',
  'groups',
  'maybeGroups',
  'version',
  'serializeNull',
  'maxDepthChecks',
] as const;
export type ResponseField = (typeof RESPONSE_FIELDS)[number];

export interface ResponseContext {
  /** Null where no groups are set, so that all properties pass. */
  readonly groups: readonly string[] | null;
  readonly maybeGroups: readonly string[];
  /** Each set of groups that a response may have, with nested groups as `setGroups()` takes them. */
  readonly groupSets: readonly Groups[];
  readonly version: string | null;
  readonly serializeNull: boolean;
  readonly maxDepthChecks: boolean;
  /** Whether the code adds an exclusion strategy of its own, which may leave out further properties. */
  readonly hasStrategy: boolean;
}

/** The successful responses of an action, taken together. */
export interface Response extends ResponseContext {
  /** Absent where nothing is sent. */
  readonly body?: Body;
  readonly statuses: readonly number[];
  /** The fields that promise nothing. */
  readonly unknown: readonly ResponseField[];
}

/** What Nelmio's attributes or annotations say of the successful response. */
export interface Documentation {
  readonly body: Body;
  readonly location: Location;
}

/** A route whose action may serialize, or a type and context that `jms-lens.json` lists. Plain data. */
export interface Endpoint extends Response {
  readonly route: string;
  readonly methods: readonly string[];
  readonly path: string | null;
  /** `App\Controller\OrderController::show` */
  readonly action: string | null;
  /** The name of the action's method; without one, the route or the statement. */
  readonly location: Location;
  readonly classes: readonly string[];
  readonly type: string | null;
  readonly classesFrom: 'code' | 'documentation' | 'statement';
  readonly documentation?: Documentation;
}

export const NO_CONTEXT: ResponseContext = {
  groups: null,
  maybeGroups: [],
  groupSets: [],
  version: null,
  serializeNull: false,
  maxDepthChecks: false,
  hasStrategy: false,
};

export const UNKNOWN_RESPONSE: Response = {
  ...NO_CONTEXT,
  body: { kind: 'unknown' },
  statuses: [],
  unknown: RESPONSE_FIELDS,
};
