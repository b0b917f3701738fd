import type { ClassInfo, Member } from '../php/class-info';
import type { PropertySummary } from '../php/summary';
import type { Location } from '../text/span';
import type { JmsType } from '../type-expression/jms-type';
import type { ClassMapping, MemberMapping, Thrown } from './declaration';

export interface Condition {
  /** Symfony expression source; an `Expose(if)` is already negated. */
  readonly source: string;
  readonly location: Location;
}

export type ValueSource =
  | { readonly kind: 'property'; readonly property: Member<PropertySummary> }
  /** The method is `getter`. */
  | { readonly kind: 'virtual' }
  | { readonly kind: 'expression'; readonly expression: Condition }
  /** A discriminator field. An integer key of the map stays an integer. */
  | { readonly kind: 'static'; readonly value: string | bigint };

export type TypeOrigin = 'declared' | 'php-type' | 'docblock' | 'doctrine' | 'enum';

export interface PropertyXml {
  readonly attribute: boolean;
  readonly attributeMap: boolean;
  readonly value: boolean;
  readonly keyValuePairs: boolean;
  readonly cdata: boolean;
  readonly namespace?: string;
  readonly collection: boolean;
  readonly collectionInline: boolean;
  readonly collectionSkipWhenEmpty: boolean;
  readonly entryName?: string;
  readonly entryNamespace?: string;
  readonly keyAttribute?: string;
}

export interface PropertyMetadata {
  readonly name: string;
  /** The class whose mapping declares it. */
  readonly className: string;
  readonly source: ValueSource;
  /** Where it is mapped, or else declared. */
  readonly location: Location;
  /** Its declarations tell where each fact below came from; a fact without one is a default. */
  readonly mapping?: MemberMapping;
  readonly serializedName: string;
  /** Set when the naming strategy is not known, so that the key is the default strategy's. */
  readonly keyIsAssumed?: boolean;
  readonly type?: JmsType;
  readonly typeOrigin?: TypeOrigin;
  readonly groups?: readonly string[];
  readonly since?: string;
  readonly until?: string;
  readonly excludeIf?: Condition;
  readonly getter?: string;
  readonly setter?: string;
  readonly readOnly: boolean;
  readonly inline: boolean;
  readonly skipWhenEmpty: boolean;
  readonly maxDepth?: number;
  /** A typed property or promoted parameter with a default, which deserializing assigns for an absent key. */
  readonly hasDefault: boolean;
  readonly xml: PropertyXml;
  /** Set when one of its options could not be computed: its output must not be guessed. */
  readonly unknown?: Unknown;
}

/** A property that the mapping leaves out whatever the context. */
export interface OmittedProperty {
  readonly name: string;
  readonly className: string;
  /** The key that it would have; empty where its options are never read. */
  readonly serializedName: string;
  readonly reason: 'excluded' | 'not-exposed' | 'class-excluded';
  readonly location: Location;
  readonly decidedAt: Location;
}

export interface Discriminator {
  readonly baseClass: string;
  readonly field: string;
  readonly map: ReadonlyMap<string, string>;
  readonly groups: readonly string[];
  readonly xmlAttribute: boolean;
  readonly xmlCdata: boolean;
  readonly xmlNamespace?: string;
  readonly location: Location;
}

export interface Callback {
  readonly className: string;
  readonly method: string;
  readonly location: Location;
}

export type MetadataFaultKind =
  /** A `ReadingFault` with `thrown`. */
  | 'reading'
  | 'type-syntax'
  | 'expression-syntax'
  | 'inferred-type'
  | 'class-not-in-file'
  | 'missing-getter'
  | 'missing-setter'
  | 'missing-virtual-method'
  | 'missing-callback-method'
  | 'group-with-comma'
  | 'accessor-order'
  | 'inline-list-and-map'
  | 'discriminator-incomplete'
  | 'discriminator-overwritten'
  | 'discriminator-unlisted'
  | 'discriminator-field-conflict';

/** An exception that JMS throws while it loads the metadata. */
export interface MetadataFault extends Thrown {
  readonly kind: MetadataFaultKind;
  /** The class of the hierarchy at which it is thrown. */
  readonly className: string;
  readonly location: Location;
}

/** A fact that static reading cannot settle. */
export interface Unknown {
  readonly reason: string;
  readonly location?: Location;
}

/** A class's metadata merged with its ancestors', as far as it can be read despite faults and unknowns. */
export interface ClassMetadata {
  readonly class: ClassInfo;
  /** The mapping that JMS loads for each class of the hierarchy, the root first. */
  readonly mappings: readonly ClassMapping[];
  /** In output order. */
  readonly properties: readonly PropertyMetadata[];
  readonly omitted: readonly OmittedProperty[];
  readonly excludeIf?: Condition;
  /** JMS takes this from the root of the hierarchy alone. */
  readonly usingExpression: boolean;
  readonly isList: boolean;
  readonly isMap: boolean;
  readonly discriminator?: Discriminator;
  readonly discriminatorDisabled: boolean;
  readonly xmlRoot: { readonly name?: string; readonly namespace?: string; readonly prefix?: string };
  /** By prefix; the default namespace has the empty one. */
  readonly xmlNamespaces: ReadonlyMap<string, string>;
  readonly preSerialize: readonly Callback[];
  readonly postSerialize: readonly Callback[];
  readonly postDeserialize: readonly Callback[];
  /** JMS throws the first one. */
  readonly faults: readonly MetadataFault[];
  /** Unknowns that concern the class as a whole, such as an unreadable parent. */
  readonly unknowns: readonly Unknown[];
}
