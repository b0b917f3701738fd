import type { PropertyMetadata } from '../../../metadata/model';
import { blaming, NotEvaluated } from '../../../runtime/errors';
import { known } from '../../../runtime/opaque';
import { PhpArray, type PhpObject, type PhpValue } from '../../../runtime/value';
import { contextObject } from '../../../serializer/bridge/context';
import { propertyExclusion } from '../../../serializer/conditions';
import { onObject } from '../../../serializer/hooks';
import { PLACEHOLDER } from '../../../serializer/notes';
import type { Serialization } from '../../../serializer/run';
import type { Location } from '../../../text/span';
import type { JmsType } from '../../../type-expression/jms-type';
import type { Linker } from './linker';
import { relationProperty, type LoadedRelation, type Variables } from './loaded-relation';

export interface Link {
  readonly rel: string;
  readonly location: Location;
  readonly href: string;
  readonly attributes: PhpArray;
}

export interface Embed {
  readonly rel: string;
  /** What JMS has on its stack while it visits the data: the maximum depth and nested groups go by it. */
  readonly property: PropertyMetadata;
  readonly data: PhpValue;
  readonly xmlElementName?: PhpValue;
  readonly type?: JmsType;
}

/** What is added to an object's output. */
export interface Resource {
  readonly links: readonly Link[];
  readonly embeds: readonly Embed[];
}

/** Puts links and embedded values into the object that is open in the output. */
export interface ResourceWriter {
  links(links: readonly Link[]): void;
  embeds(embeds: readonly Embed[]): void;
}

/** Evaluates the relations of the object that the walk is in. What cannot be evaluated becomes a placeholder. */
export class ResourceBuilder {
  private readonly variables: Variables;

  constructor(
    private readonly run: Serialization,
    private readonly linker: Linker,
    private readonly object: PhpObject,
  ) {
    this.variables = linker.variables(object, contextObject(run));
  }

  build(relations: readonly LoadedRelation[]): Resource {
    const embeds = relations.flatMap((relation) => this.embed(relation) ?? []);
    return { embeds, links: relations.flatMap((relation) => this.link(relation) ?? []) };
  }

  private attempt<Result>(
    { rel, location }: LoadedRelation,
    compute: () => Result,
    fallback: Result,
  ): Result {
    const { env } = this.run;
    try {
      return blaming(location, () => onObject(env, this.object, compute));
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      env.notes.notEvaluated(`The relation "${rel}" of ${this.object.className}`, error);
      return fallback;
    }
  }

  private isExcluded(exclusion: PropertyMetadata, section: string): boolean {
    if (exclusion.unknown) throw new NotEvaluated(exclusion.unknown.reason, exclusion.unknown.location);
    const absence = propertyExclusion(this.run, exclusion);
    if (absence) this.run.leaveOut(absence, `${section}.${exclusion.name}`);
    return absence !== undefined;
  }

  private link(relation: LoadedRelation): Link | undefined {
    const { rel, location, href, exclusion } = relation;
    // Hateoas asks the exclusion even where there is no link.
    const isExcluded = this.attempt(
      relation,
      () => this.isExcluded(exclusion, href ? '_links' : '_embedded'),
      undefined,
    );
    if (isExcluded || !href) return undefined;
    if (isExcluded === undefined) return { rel, location, href: PLACEHOLDER, attributes: new PhpArray() };
    return {
      rel,
      location,
      href: this.attempt(relation, () => this.linker.href(relation, this.variables), PLACEHOLDER),
      attributes: PhpArray.from(
        Array.from(relation.attributes, ([name, term]) => [
          name,
          this.attempt(relation, () => known(term(this.variables)), PLACEHOLDER),
        ]),
      ),
    };
  }

  private embed(relation: LoadedRelation): Embed | undefined {
    const { rel, location, embedded } = relation;
    if (!embedded) return undefined;
    const { exclusion, content, xmlElementName, type } = embedded;
    const property = exclusion ?? relationProperty(rel, location);
    const evaluate = (): Embed | undefined => {
      if (this.isExcluded(exclusion ?? relation.exclusion, '_embedded')) return undefined;
      const data = known(content(this.variables));
      return { rel, property, data, xmlElementName: known(xmlElementName(this.variables)), type };
    };
    return this.attempt(relation, evaluate, { rel, property, data: PLACEHOLDER });
  }
}

/** Undefined where JMS leaves the value out. */
export function visitEmbedded(
  run: Serialization,
  { property }: Embed,
  data: PhpValue,
  type?: JmsType,
): PhpValue | undefined {
  run.trail.push(property);
  const result = run.tryVisit(data, type);
  run.trail.pop('property');
  return result;
}
