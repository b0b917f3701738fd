import type { Spelling } from '../../metadata/catalogue/option';
import type { ReadingFaultKind, Thrown } from '../../metadata/declaration';
import type { Location, Span } from '../../text/span';
import type { ValueNode } from '../../text/value-node';

// Values are kept as written, and a null counts as absent. Spans lie in the file of their relation.

export interface Exclusion {
  /** An array; XML's list is split at its commas. A string only where it depends on the version whether that throws. */
  readonly groups?: ValueNode;
  readonly sinceVersion?: ValueNode;
  readonly untilVersion?: ValueNode;
  readonly maxDepth?: ValueNode;
  readonly excludeIf?: ValueNode;
}

export interface Route {
  /** The `Route` annotation, the value of `href` in YAML, or the `href` element. */
  readonly whole: Span;
  readonly name?: ValueNode;
  /** An array, or one expression that gives it. XML's `parameter` elements are made into an array. */
  readonly parameters?: ValueNode;
  readonly absolute?: ValueNode;
  readonly generator?: ValueNode;
}

export interface Embedded {
  readonly content?: ValueNode;
  /** A JMS type expression. */
  readonly type?: ValueNode;
  readonly xmlElementName?: ValueNode;
  readonly exclusion?: Exclusion;
}

export interface Relation {
  readonly kind: 'relation';
  readonly whole: Location;
  readonly rel?: ValueNode;
  /** A link has either an `href` that is written out, or a `route`. */
  readonly href?: ValueNode;
  readonly route?: Route;
  readonly embedded?: Embedded;
  /** An array. XML's `attribute` elements are made into one. */
  readonly attributes?: ValueNode;
  readonly exclusion?: Exclusion;
}

export interface RelationProvider {
  readonly kind: 'provider';
  readonly whole: Location;
  /** `Class::method`, `func(name)` or `expr(...)`. */
  readonly name: ValueNode;
}

/** Something written that Hateoas ignores or throws at. */
export interface RelationFault {
  readonly kind: ReadingFaultKind;
  readonly location: Location;
  /** The offending word as written. */
  readonly word: string;
  readonly message: string;
  /** What would be valid in its place. */
  readonly candidates: readonly string[];
  /** Set when Hateoas throws while it loads the class. */
  readonly thrown?: Thrown;
}

/** What one of Hateoas's four drivers finds for a class, whether or not that driver gets its turn. */
export interface RelationMapping {
  readonly spelling: Spelling;
  readonly className: string;
  readonly nameLocation: Location;
  /** In the order in which Hateoas adds them. */
  readonly entries: readonly (Relation | RelationProvider)[];
  readonly faults: readonly RelationFault[];
}

/** The relations of a class and its ancestors. */
export interface ClassRelations {
  /** The mapping that Hateoas loads for each class of the hierarchy that has one, the root first. */
  readonly mappings: readonly RelationMapping[];
  /** Those that are written out; providers add theirs at run time. */
  readonly relations: readonly Relation[];
}
