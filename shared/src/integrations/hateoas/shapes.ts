/** The fields of `_links` and `_embedded`. */
import { asText } from '../../metadata/declared-values';
import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { expressionValue } from '../../shape/code/expression-language';
import { nodeValue } from '../../shape/code/expressions';
import { withItem } from '../../shape/code/arrays';
import { startReading } from '../../shape/code/statements';
import { EMPTY_ARRAY, exactly, ofType, type Value } from '../../shape/code/values';
import { scalarValue } from '../../shape/code/operations';
import type { Field, UnknownShape } from '../../shape/model';
import { addedField, unknown } from '../../shape/shapes';
import { originOf } from '../../shape/type-shape';
import { type Origin, visitedContent, visitedShape } from '../../shape/value-shape';
import type { Additions, ShapePlugin, Wire } from '../../shape/wire';
import { locate, type Location } from '../../text/span';
import { entriesOf, keyOf, type ValueNode } from '../../text/value-node';
import { readType } from '../../type-expression/read-type';
import { customizationOf, SERIALIZERS } from './customization';
import { exclusionOptions } from './exclusion';
import { conditionIn, expressionIn } from './expressions';
import { HATEOAS_NAMESPACE, usesHateoas } from './library';
import type { Exclusion, Relation, RelationProvider } from './model';
import { providedFields } from './provided-fields';
import { relationsOf } from './relations';

class RelationFields {
  private readonly reading;
  private readonly origin: Origin;

  constructor(
    wire: Wire,
    info: ClassInfo,
    private readonly className: string,
    private readonly relation: Relation,
    private readonly rel: string,
  ) {
    this.reading = startReading(wire.project, exactly(info.name));
    const reason = 'its expression does not say what it holds';
    this.origin = originOf(wire, className, unknown(reason, this.reading.code, relation.whole));
  }

  link(): Field[] {
    const { href, route, attributes, exclusion, whole } = this.relation;
    if (!href && !route) return [];
    const link = entriesOf(attributes).reduce(
      (array, entry) =>
        withItem(array, entry.key && scalarValue(keyOf(entry) ?? null), this.term(entry.value), whole),
      withItem(EMPTY_ARRAY, scalarValue('href'), ofType('string'), whole),
    );
    const value = visitedShape(this.origin, link);
    return [this.field(exclusion, { section: '_links', isListed: this.rel === 'curies', value })];
  }

  embed(): Field[] {
    const { embedded, exclusion } = this.relation;
    if (!embedded) return [];
    const type = embedded.type && readType(asText(embedded.type) ?? '').type;
    const content = visitedContent(this.origin, this.term(embedded.content), type);
    // Only its own exclusion limits the depth below it.
    const applying = embedded.exclusion ?? (exclusion && { ...exclusion, maxDepth: undefined });
    const elementName = asText(embedded.xmlElementName);
    return [this.field(applying, { section: '_embedded', elementName, ...content })];
  }

  private term(node: ValueNode | undefined): Value {
    const { whole } = this.relation;
    if (!node) return ofType('null');
    return expressionIn(node)
      ? expressionValue(this.reading, conditionIn(whole.path, node))
      : nodeValue(node, whole);
  }

  private field(exclusion: Exclusion | undefined, content: Pick<Field, 'value'> & Partial<Field>): Field {
    const { rel: key, className, relation } = this;
    const options = exclusionOptions(relation.whole.path, exclusion ?? {});
    const conditions = options.unknown ? undefined : options;
    return addedField({
      key,
      className,
      location: relation.whole,
      origin: 'relation',
      conditions,
      optional: !conditions,
      ...content,
    });
  }
}

/** The entry, and the method that it names as a provider. */
function codeOf(project: Project, entry: Relation | RelationProvider, className: string): Location[] {
  const [holder = '', name = ''] = (entry.kind === 'provider' ? asText(entry.name) : '')?.split('::') ?? [];
  const owner = name ? found(project.classes.find(holder === 'self' ? className : holder)) : undefined;
  const method = owner && found(owner.findMethod(name));
  return method ? [entry.whole, locate(method.source.file.path, method.summary)] : [entry.whole];
}

function additions(wire: Wire, info: ClassInfo): Additions | undefined {
  const { project, direction, format } = wire;
  if (direction !== 'serialize' || !usesHateoas(project)) return undefined;
  const { extensions, serializers } = customizationOf(project);
  const fields: Field[] = [];
  const unknowns: UnknownShape[] = extensions.map(({ location }) =>
    unknown('a configuration extension may add relations', [location]),
  );
  for (const { className, entries } of relationsOf(project, info).mappings) {
    for (const entry of entries) {
      const rel = entry.kind === 'relation' ? asText(entry.rel) : undefined;
      if (entry.kind === 'relation' && rel !== undefined) {
        const relation = new RelationFields(wire, info, className, entry, rel);
        fields.push(...relation.link(), ...relation.embed());
        continue;
      }
      const provided = entry.kind === 'provider' ? providedFields(project, entry, className) : undefined;
      if (provided) fields.push(...provided);
      else
        unknowns.push(
          unknown('some of its relations are made at run time', codeOf(project, entry, className)),
        );
    }
  }
  const custom = serializers.get(format);
  if (custom && !Object.values(SERIALIZERS).includes(custom.className ?? '') && fields.length > 0)
    return {
      fields: [],
      unknowns: [
        unknown('the project writes relations in its own way', [
          custom.location,
          ...fields.map(({ location }) => location),
        ]),
      ],
    };
  return { fields, unknowns: unknowns.map((cause) => ({ ...cause, sections: ['_links', '_embedded'] })) };
}

export const hateoasShapes: ShapePlugin = { additions, replaces: [HATEOAS_NAMESPACE] };
