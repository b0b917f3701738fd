import { NotEvaluated } from '../../../runtime/errors';
import type { PhpObject } from '../../../runtime/value';
import type { Serialization } from '../../../serializer/run';
import { isProperty } from '../../../serializer/trail';
import { XmlWriter } from '../../../serializer/write/xml-writer';
import { customizationOf, SERIALIZERS } from '../customization';
import { JsonHalWriter } from './json-hal';
import type { Linker } from './linker';
import { ResourceBuilder, type Resource, type ResourceWriter } from './resource';
import { AtomWriter, XmlHalWriter } from './xml-writers';

function joined(first: Resource | undefined, second: Resource | undefined): Resource {
  return {
    links: [...(first?.links ?? []), ...(second?.links ?? [])],
    embeds: [...(first?.embeds ?? []), ...(second?.embeds ?? [])],
  };
}

/** The object into whose output the innermost one is inlined. */
function inliningParent({ trail: { objects, frames } }: Serialization): PhpObject | undefined {
  const [parent, property, holder] = [objects.at(-2), frames.at(-1), frames.at(-2)];
  if (!property || !isProperty(property) || !property.inline || !holder || isProperty(holder))
    return undefined;
  return holder.class.name === parent?.className ? parent : undefined;
}

/** Adds each object's relations to its output, after its properties. */
export class RelationListener {
  /** What inlined objects leave for the object that holds them. */
  private readonly deferred = new Map<PhpObject, Resource>();

  constructor(
    private readonly linker: Linker,
    private readonly asksForXmlHal: boolean,
  ) {}

  afterObject(run: Serialization, object: PhpObject): void {
    const { notes, project } = run.env;
    const { relations, unknowns } = this.linker.classOf(object);
    run.trail.enter(object);
    const own = new ResourceBuilder(run, this.linker, object).build(relations);
    const resource = joined(this.deferred.get(object), own);
    this.deferred.delete(object);
    const parent = inliningParent(run);
    if (parent) this.deferred.set(parent, joined(resource, this.deferred.get(parent)));
    else this.write(run, object, resource);
    run.trail.leave(object);

    for (const unknown of unknowns)
      notes.notEvaluated(`Part of the relations of ${object.className}`, unknown);
    if (unknowns.length > 0) notes.markIncomplete(object);
    for (const { location } of customizationOf(project).extensions)
      notes.notEvaluated(
        'A configuration extension',
        new NotEvaluated('it may add relations to any class', location),
      );
  }

  private write(run: Serialization, object: PhpObject, { links, embeds }: Resource): void {
    if (links.length === 0 && embeds.length === 0) return;
    const writer = this.writerFor(run);
    if (writer instanceof NotEvaluated) {
      run.env.notes.notEvaluated('The output of relations', writer);
      run.env.notes.markIncomplete(object);
      return;
    }
    if (links.length > 0) writer.links(links);
    if (embeds.length > 0) writer.embeds(embeds);
  }

  private writerFor(run: Serialization): ResourceWriter | NotEvaluated {
    const { writer, format, env } = run;
    const custom = customizationOf(env.project).serializers.get(format);
    const uses = (className: string): boolean => custom?.className === className;
    if (writer instanceof XmlWriter) {
      if (this.asksForXmlHal || uses(SERIALIZERS.xmlHal)) return new XmlHalWriter(run, writer.cursor);
      if (!custom || uses(SERIALIZERS.atom)) return new AtomWriter(run, writer.cursor);
    } else if (!custom || uses(SERIALIZERS.jsonHal)) {
      return new JsonHalWriter(run);
    }
    return new NotEvaluated(
      `the project writes them with ${custom.className ?? 'a serializer of its own'}`,
      custom.location,
    );
  }
}
