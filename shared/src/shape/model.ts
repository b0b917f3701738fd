/** What a type looks like on the wire, with no sample and no context. */
import type { Thrown } from '../metadata/declaration';
import type { ClassMetadata, PropertyMetadata, PropertyXml } from '../metadata/model';
import type { Location } from '../text/span';

export type ScalarKind = 'string' | 'int' | 'float' | 'bool';

export interface WireValue {
  readonly value: string | bigint | number | boolean | null;
  /** Its case, constant, row or entry of the map. */
  readonly location: Location | undefined;
}

/** Any value but null. */
export interface UnknownShape {
  readonly kind: 'unknown';
  /** A clause that can follow "because". */
  readonly reason: string;
  readonly location?: Location;
  /** The getters, handlers, listeners and expressions that decide it, with the methods that they were seen to call. */
  readonly code: readonly Location[];
  /** The classes that a docblock or the type's parameters name. JMS does not hold the value to them. */
  readonly mayHold?: readonly string[];
}

/** The cases of an enum, the codes of a MappingTable, or a discriminator's value. */
export interface ValuesShape {
  readonly kind: 'values';
  readonly values: readonly WireValue[];
  /** Of an enum. */
  readonly className?: string;
  readonly description?: string;
  /** Where a backed enum is not written as it is by default: `name`, or the type that it is cast to. */
  readonly variant?: string;
}

/** A value of the class or of any class below it; `variantsOf` tells which. */
export interface ClassReference {
  readonly kind: 'class';
  readonly className: string;
}

/** An object of exactly this class, with the fields of its `classShape`. */
export interface ObjectReference {
  readonly kind: 'object';
  readonly className: string;
  /** When reading: the discriminator that a payload needs to get this class. It is no field of the class. */
  readonly tag?: Field;
}

export type Shape =
  /** Null whatever the context says, as from a handler. A property's own null is `Field.nullable`. */
  | { readonly kind: 'null' }
  /** Left out, as when a handler rejects it. */
  | { readonly kind: 'absent' }
  | {
      readonly kind: 'scalar';
      readonly type: ScalarKind;
      /** What narrows it: `duration`, `uuid`, `ulid`, `base32`, `base58`, or how a float is rounded. */
      readonly format?: string;
    }
  /** As for PHP's `date()`, where `U` is an integer. `read` has the formats that reading tries. */
  | { readonly kind: 'date'; readonly format: string; readonly read?: readonly string[] }
  | ValuesShape
  /** In JSON a `list` is always `[]`, a `map` always `{}`, and an `array` what its keys make it. */
  | { readonly kind: 'list' | 'map' | 'array'; readonly item: Shape; readonly hasIntegerKeys?: boolean }
  /** An array whose keys are written out in code. Without any, it is `[]`. */
  | { readonly kind: 'record'; readonly fields: readonly Field[] }
  | ClassReference
  | ObjectReference
  /** Flat, and with no or several options. Without any, no value exists. */
  | { readonly kind: 'union'; readonly options: readonly Shape[] }
  /** JMS throws when it meets a value. */
  | { readonly kind: 'throws'; readonly thrown: Thrown; readonly location?: Location }
  | UnknownShape;

/** What the context decides on. */
export type Conditions = Pick<PropertyMetadata, 'groups' | 'since' | 'until' | 'maxDepth' | 'excludeIf'>;

export interface Field {
  readonly key: string;
  /** The PHP property, or a relation's rel: what nested groups call it. */
  readonly name: string;
  /** The class whose mapping or code declares it. */
  readonly className: string;
  readonly origin: 'property' | 'virtual' | 'expression' | 'discriminator' | 'code' | 'relation';
  readonly location: Location;
  readonly value: Shape;
  /** The value may be null: written only with `serializeNull`, and accepted when reading. */
  readonly nullable: boolean;
  /** Code decides whether it is there. */
  readonly optional: boolean;
  /** Undefined where no context can leave it out, as for a listener's key. */
  readonly conditions: Conditions | undefined;
  readonly inline: boolean;
  readonly skipWhenEmpty: boolean;
  readonly xml: PropertyXml;
  /** The classes of the PHP value, or `object` for any. JMS drops an object that it is already inside of. */
  readonly holds: readonly string[];
  /** The key of the object that collects it, such as `_links`. Fields of a section that share a key make a list. */
  readonly section?: string;
  /** It is in a list even when no other field of its section has its key. */
  readonly isListed?: boolean;
  /** Of an embedded relation that names its XML element. */
  readonly elementName?: string;
  /** The summary of its docblock. */
  readonly description?: string;
  /** For the places of its options. */
  readonly property?: PropertyMetadata;
}

/** Holds metadata, so it is releasable like that: keep names and places, not this. */
export interface ClassShape extends Pick<
  ClassMetadata,
  'excludeIf' | 'isList' | 'isMap' | 'discriminator' | 'xmlRoot' | 'xmlNamespaces'
> {
  readonly className: string;
  readonly location: Location;
  readonly description?: string;
  /** In output order. Of two with one key, the later one that is written wins. */
  readonly fields: readonly Field[];
  /** Why it may have further keys: its own, or with `sections` only keys inside those. */
  readonly unknowns: readonly (UnknownShape & { readonly sections?: readonly string[] })[];
  /** What JMS throws when it loads the class. */
  readonly fault?: Thrown & { readonly location?: Location };
}
