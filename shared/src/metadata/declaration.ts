import type { Location } from '../text/span';
import type { ValueNode } from '../text/value-node';
import type { AnnotationSignature, OptionId, Spelling, Target } from './catalogue/option';

/** One option with its value, the same in all four spellings. `#[XmlList(entry: 'a')]` makes two. */
export interface Declaration {
  readonly option: OptionId;
  readonly spelling: Spelling;
  /** A flag without a written value, such as `#[Expose]`, has `true` at its name. XML booleans and lists are decoded. */
  readonly value: ValueNode;
  /** The annotation's name, the argument's name, the YAML key, or the XML attribute's or element's name. */
  readonly name: Location;
  /** The whole attribute, annotation, YAML entry, or XML attribute or element. */
  readonly whole: Location;
  /** The annotation class that was used, in the two PHP spellings. */
  readonly annotation?: AnnotationSignature;
}

export interface MemberMapping {
  /** `virtual` is backed by the method `name`; a `method` has options but is not a virtual property, so JMS ignores them. */
  readonly kind: 'property' | 'virtual' | 'expression' | 'method';
  readonly name: string;
  readonly nameLocation: Location;
  readonly whole: Location;
  /** In the order in which JMS applies them: attributes before annotations. */
  readonly declarations: readonly Declaration[];
  /** A YAML entry with nothing below it: it exposes the property, but the class's options do not reach it. */
  readonly blank?: boolean;
}

export type ReadingFaultKind =
  /** The YAML or XML file, or a docblock's annotation, cannot be parsed. */
  | 'syntax'
  /** A YAML key, XML attribute or XML element that no driver reads. */
  | 'unknown-key'
  /** A name under `JMS\Serializer\Annotation` that does not exist in this JMS version. */
  | 'unknown-annotation'
  /** It has the name of a JMS annotation, but no import makes it one. */
  | 'not-imported'
  /** Another library's annotation that Doctrine's reader cannot load. */
  | 'unloadable-annotation'
  /** An annotation or attribute on a class, property or method where it is not allowed. */
  | 'wrong-target'
  | 'repeated-attribute'
  | 'unknown-argument'
  | 'missing-argument'
  | 'argument-type'
  /** A YAML or XML value of the wrong shape. */
  | 'invalid-value'
  /** A class constant in an argument that does not exist. */
  | 'missing-constant'
  /** An annotation in a comment that PHP's reflection does not return. */
  | 'unread-comment';

/** Something that a reader could not turn into a declaration. */
export interface ReadingFault {
  readonly kind: ReadingFaultKind;
  readonly spelling: Spelling;
  readonly target: Target;
  readonly location: Location;
  /** The offending word as written. */
  readonly word: string;
  /** One sentence that says what is wrong. */
  readonly message: string;
  /** What would be valid in its place. */
  readonly candidates: readonly string[];
  /** Set when JMS throws; otherwise it ignores what was written. */
  readonly thrown?: Thrown;
  /** The name of the property or virtual property that it stands on. */
  readonly member?: string;
}

export interface Thrown {
  readonly exception: string;
  readonly message: string;
  /** Thrown once a value meets the mapping, not already when the mapping is loaded. */
  readonly whenUsed?: boolean;
}

/** What one PHP class, YAML entry or XML element says about a class, whether or not JMS loads it. */
export interface ClassMapping {
  readonly source: 'php' | 'yaml' | 'xml';
  readonly className: string;
  readonly nameLocation: Location;
  readonly whole: Location;
  /** Lifecycle callbacks are class options whose value is the method's name. */
  readonly declarations: readonly Declaration[];
  /** In PHP, every own property, a trait's included: their locations may lie in other files. */
  readonly members: readonly MemberMapping[];
  readonly faults: readonly ReadingFault[];
  /** JMS does not find the entry: it is null in YAML, or in a default namespace in XML. */
  readonly invisible?: boolean;
}

export interface FileMappings {
  readonly classes: readonly ClassMapping[];
  /** Faults outside any class, such as the syntax of the file. */
  readonly faults: readonly ReadingFault[];
  /** Set when JMS may read the file and we do not, so that what it maps is unknown. */
  readonly unread?: { readonly reason: string; readonly location: Location };
}

/** The declaration of an option that takes effect: the last one. */
export function declarationOf(
  holder: { readonly declarations: readonly Declaration[] } | undefined,
  option: OptionId,
): Declaration | undefined {
  // `findLast` would make a function on each call, and rules call this for every member.
  let last: Declaration | undefined;
  if (holder)
    for (const declaration of holder.declarations) if (declaration.option === option) last = declaration;
  return last;
}
