import type { Groups } from '../shape/groups';
import type { TextEdit } from '../text/edit';
import type { Location, Span } from '../text/span';

export const PREVIEW_FORMATS = ['json', 'xml', 'hal-xml', 'yaml'] as const;

export type PreviewFormat = (typeof PREVIEW_FORMATS)[number];

export type { Groups };

export type Viewer = { readonly roles: readonly string[] } | { readonly jwt: string };

export interface PreviewRequest {
  readonly direction?: 'serialize' | 'deserialize';
  readonly format?: PreviewFormat;
  readonly type?: string;
  readonly sample?: string;
  readonly payload?: string;
  readonly groups?: Groups;
  readonly version?: string;
  readonly serializeNull?: boolean;
  readonly maxDepthChecks?: boolean;
  /** A route's name, or `GET /api/orders/{id}`. Its type and context replace the defaults. */
  readonly endpoint?: string;
  /** With `endpoint`, also use the groups that only some of its responses have. */
  readonly maybeGroups?: boolean;
  /** Leave out the project's default context, as a context from `new` does. */
  readonly ignoreDefaults?: boolean;
  readonly pretty?: boolean;
  /** When deserializing, create objects through their constructors. */
  readonly runConstructor?: boolean;
  /** When deserializing, a sample of the object to deserialize into. */
  readonly target?: string;
  readonly viewer?: Viewer;
  /** Also return `keys` and `absent`. */
  readonly explain?: boolean;
}

/** A property of a class, or a key in a payload that no property has. */
export interface FieldReference {
  readonly className: string;
  readonly key: string;
  readonly property?: string;
}

export interface Note {
  readonly kind: 'not-evaluated' | 'ignored-key' | 'php-warning' | 'info';
  readonly message: string;
  readonly location?: Location;
  /** Its place in the request's payload. */
  readonly payloadSpan?: Span;
  /** The two parts of a message about one field, by which notes are grouped. */
  readonly about?: { readonly field: FieldReference; readonly cause: string };
  readonly payloadFix?: { readonly title: string; readonly edits: readonly TextEdit[] };
}

/** A key or element name in the output, and where its property is declared. */
export interface OutputKey {
  readonly span: Span;
  readonly location: Location;
  readonly field?: FieldReference;
}

export interface AbsentProperty {
  /** From the root, such as `author.email`. */
  readonly path: string;
  /** Left out for what a listener adds, such as a link. */
  readonly field?: FieldReference;
  readonly reason:
    'group' | 'version' | 'null' | 'policy' | 'depth' | 'cycle' | 'empty' | 'condition' | 'uninitialized';
  readonly message: string;
  /** Where that was decided. */
  readonly location: Location;
}

export interface PreviewError {
  readonly exception: string;
  readonly message: string;
  readonly location?: Location;
  readonly payloadSpan?: Span;
}

/** Has `output`, or `error` where the real library throws. */
export interface PreviewResult {
  readonly output?: string;
  readonly error?: PreviewError;
  readonly notes: readonly Note[];
  readonly keys?: readonly OutputKey[];
  readonly absent?: readonly AbsentProperty[];
}
