import type { PropertyMetadata } from '../../../metadata/model';
import type { PhpKey, PhpValue } from '../../../runtime/value';
import { adHocProperty } from '../../../serializer/properties';
import type { Location } from '../../../text/span';
import type { JmsType } from '../../../type-expression/jms-type';
import type { ExclusionOptions } from '../exclusion';

export const RELATION = 'Hateoas\\Configuration\\Relation';

export type Variables = ReadonlyMap<string, PhpValue>;

/** A constant, or an expression that waits for its object. */
export type Term = (variables: Variables) => PhpValue;

export interface LoadedRoute {
  readonly name: Term;
  readonly parameters: Term;
  readonly absolute: Term;
  readonly generator: string | undefined;
}

export interface LoadedEmbedded {
  readonly content: Term;
  readonly xmlElementName: Term;
  readonly type: JmsType | undefined;
  /** Its own exclusion, which replaces the relation's. */
  readonly exclusion: PropertyMetadata | undefined;
}

/** A relation as Hateoas holds it once the class is loaded, whether it was written out or provided. */
export interface LoadedRelation {
  readonly rel: string;
  readonly location: Location;
  readonly href: Term | LoadedRoute | undefined;
  readonly attributes: ReadonlyMap<PhpKey, Term>;
  readonly embedded: LoadedEmbedded | undefined;
  readonly exclusion: PropertyMetadata;
}

/** To JMS's exclusion strategies, a relation is a property that is named after its rel. */
export function relationProperty(
  rel: string,
  location: Location,
  options?: ExclusionOptions,
): PropertyMetadata {
  return { ...adHocProperty(RELATION, rel, location), ...options };
}
