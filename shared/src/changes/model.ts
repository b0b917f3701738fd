import type { Project } from '../project/project';
import type { ContextOptions } from '../shape/exclusion';
import type { Groups } from '../shape/groups';
import type { Conditions, Shape } from '../shape/model';
import type { ShapePlugin, Wire } from '../shape/wire';
import type { Location } from '../text/span';

/** The gravest first. */
export const CHANGE_LEVELS = ['breaking', 'exposed', 'unknown', 'safe'] as const;
export type ChangeLevel = (typeof CHANGE_LEVELS)[number];

/** What each kind of change means. Files of accepted changes store these names. */
export const CHANGE_KINDS = {
  'key-added': 'A key is newly sent or read.',
  'key-removed': 'A key is no longer sent or read.',
  'key-renamed': 'A key has another name.',
  'groups-changed': 'A key has joined or left a group.',
  'versions-changed': 'A key has joined or left a version.',
  'presence-changed': 'A key may now be null or absent, or no longer.',
  'depth-changed': 'What a key holds is cut off at another depth.',
  'type-changed': 'A value has another type or format.',
  'values-changed': 'An enum, a MappingTable or a discriminator has other values.',
  'code-changed': 'Code or a mapping has changed whose effect cannot be computed.',
  'xml-changed': 'A value has another form in XML.',
  'order-changed': 'Keys or elements come in another order.',
  'class-added': 'A class is newly serialized.',
  'class-removed': 'A class that was serialized is gone.',
  'exception-changed': 'JMS now throws an exception, or no longer.',
  'endpoint-added': 'An endpoint is new.',
  'endpoint-removed': 'An endpoint is gone.',
  'endpoint-changed': 'An action has another path, type or context.',
  'setting-changed': 'A setting that holds for all output has changed.',
};
export type ChangeKind = keyof typeof CHANGE_KINDS;

/** How two things differ, before it is put down to a class and a key. */
export interface Verdict {
  readonly level: ChangeLevel;
  readonly kind: ChangeKind;
  /** What a sentence says of the key or class. Users' text stands in it as JSON strings. */
  readonly text: string;
  /** In the new revision. Left out where the key's own place is the best. */
  readonly location?: Location;
  /** The keys that look like secrets, of those that clients newly get. */
  readonly secrets?: readonly string[];
}

/** What a context must let pass for a key to be written: its own conditions, after those of what inlines it. */
export type Gate = readonly Conditions[];

/** Tells which endpoints a change reaches. */
export interface Audience {
  readonly classes: Sides<string | undefined>;
  /** The ways in which the key gets written. */
  readonly gates: Sides<readonly Gate[]>;
  /** Whether the change is about who gets the key, and not about what those get who keep it. */
  readonly isAboutAccess: boolean;
}

export interface Difference extends Verdict {
  /** Undefined for a change of an endpoint's or the project's own. */
  readonly className: string | undefined;
  readonly key: string | undefined;
  /** `_links` or `_embedded`, for a relation. */
  readonly section?: string;
  readonly location: Location;
  /** Set where the file is gone, so that `location` is in the old revision. */
  readonly isInBase?: boolean;
  readonly groups: readonly string[];
  /** Ranges, such as `before 2.0`; none where versions make no difference. */
  readonly versions: readonly string[];
  readonly audience?: Audience;
}

export interface ReachedEndpoint {
  readonly route: string;
  /** Such as `GET /api/users`. */
  readonly title: string;
  /** Set where the change is about who gets a key. To get it only for some requests is a loss too. */
  readonly effect?: 'loses' | 'gains';
}

/** One cause. `className` is where it stands, also where other classes inherit or hold it. */
export interface Change extends Omit<Difference, 'audience'> {
  /** The classes whose output or reading differs for it, by their new names where they have one. */
  readonly classes: readonly string[];
  readonly endpoints: readonly ReachedEndpoint[];
}

export interface ResponseContext extends Omit<ContextOptions, 'groups'> {
  readonly groups?: Groups;
}

/** What an endpoint answers with. */
export interface Response extends Omit<ReachedEndpoint, 'effect'> {
  readonly location: Location;
  readonly shape: Shape;
  /** With the groups of every response. */
  readonly context: ResponseContext;
  /** Also with those that depend on the request or the viewer. */
  readonly widestContext: ResponseContext;
  /** False where its groups or its version cannot be read. */
  readonly isContextKnown: boolean;
  /** Whether the action adds an exclusion strategy of its own. */
  readonly hasStrategy: boolean;
}

/** What the integrations know of a project. */
export interface ChangePlugins {
  readonly shapes: readonly ShapePlugin[];
  readonly responses: (project: Project) => readonly Response[];
  readonly hasRoute: (project: Project, route: string) => boolean;
  /** Why it may have routes that cannot be read, a sentence each. */
  readonly routeNotes: (project: Project) => readonly string[];
  readonly hasActions: (project: Project, path: string) => boolean;
  /** The code, other than handlers and listeners, that may change the output of any class. */
  readonly extensions: (project: Project) => readonly Location[];
}

export interface Sides<Value> {
  readonly before: Value;
  readonly after: Value;
}

/** Two revisions of a project. Results are cached for the object, so keep it while both projects live. */
export interface Comparison extends Sides<Project> {
  readonly plugins: ChangePlugins;
}

export type Side = keyof Sides<unknown>;

export const SIDES: Sides<Side> = { before: 'before', after: 'after' };
export const EITHER_SIDE: readonly Side[] = ['after', 'before'];

export function onBoth<From, To>({ before, after }: Sides<From>, change: (side: From) => To): Sides<To> {
  return { before: change(before), after: change(after) };
}

export function wireOf(
  project: Project,
  { shapes }: ChangePlugins,
  direction: Wire['direction'] = 'serialize',
  format: Wire['format'] = 'json',
): Wire {
  return { project, direction, format, plugins: shapes };
}

export function byGravity(a: { readonly level: ChangeLevel }, b: { readonly level: ChangeLevel }): number {
  return CHANGE_LEVELS.indexOf(a.level) - CHANGE_LEVELS.indexOf(b.level);
}
