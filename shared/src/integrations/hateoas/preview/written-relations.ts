import { LIBRARY_FUNCTIONS } from '../../../metadata/expressions';
import type { Condition, PropertyMetadata } from '../../../metadata/model';
import { blaming, NotEvaluated, PhpThrow } from '../../../runtime/errors';
import { parseExpression } from '../../../runtime/expression-language/parse';
import { SYNTAX_ERROR } from '../../../runtime/expression-language/fault';
import { toArrayKey } from '../../../runtime/library/array-key';
import { normalizeKey, PhpArray, type PhpKey, type PhpValue } from '../../../runtime/value';
import { argumentError } from '../../../serializer/exceptions';
import type { Environment } from '../../../serializer/run';
import { metadataSettings } from '../../../setup/index';
import { versionsOf } from '../../../setup/versions';
import { sourceSpan } from '../../../text/mapped-string';
import { locate, type Location, type Span } from '../../../text/span';
import { entriesOf, type ValueNode } from '../../../text/value-node';
import type { JmsType } from '../../../type-expression/jms-type';
import { readType } from '../../../type-expression/read-type';
import { customizationOf } from '../customization';
import { exclusionOptions } from '../exclusion';
import { expressionIn } from '../expressions';
import { usesHateoasBundle } from '../library';
import type { Embedded, Exclusion, Relation, Route } from '../model';
import { GROUPS } from '../readers/reading';
import {
  relationProperty,
  type LoadedEmbedded,
  type LoadedRelation,
  type LoadedRoute,
  type Term,
} from './loaded-relation';

const VARIABLES = ['link_helper', 'object', 'context', 'metadata'];

/** Makes one written relation ready to run. Throws what Hateoas throws while it loads it. */
class RelationLoader {
  private readonly location: Location;

  constructor(
    private readonly env: Environment,
    private readonly relation: Relation,
  ) {
    this.location = relation.whole;
  }

  load(): LoadedRelation {
    const { href, route, embedded, attributes, exclusion } = this.relation;
    const rel = this.text(this.relation.rel) ?? '';
    return {
      rel,
      location: this.location,
      href: route ? this.route(route) : href && this.term(href),
      embedded: embedded && this.embedded(rel, embedded),
      attributes: this.keyed(attributes, (item) => this.term(item)),
      exclusion: this.exclusion(rel, exclusion ?? {}),
    };
  }

  private place(span: Span): Location {
    return locate(this.location.path, span);
  }

  private constant(node: ValueNode): PhpValue {
    if (node.kind === 'string') return node.string.text;
    if (node.kind === 'scalar') return node.value;
    if (node.kind === 'array') return PhpArray.from(this.keyed(node, (item) => this.constant(item)));
    const reason = node.kind === 'unknown' ? node.reason : `it is a ${node.className}`;
    throw new NotEvaluated(reason, this.place(node));
  }

  /** An array's items under the keys that PHP gives them. */
  private keyed<Item>(node: ValueNode | undefined, read: (item: ValueNode) => Item): Map<PhpKey, Item> {
    if (node?.kind === 'unknown') throw new NotEvaluated(node.reason, this.place(node));
    const items = new Map<PhpKey, Item>();
    const keys = new PhpArray();
    for (const { key, value } of entriesOf(node)) {
      const name = key ? normalizeKey(toArrayKey(this.constant(key), this.env.interpreter)) : keys.nextKey;
      keys.set(name, null);
      items.set(name, read(value));
    }
    return items;
  }

  private text(node: ValueNode | undefined): string | undefined {
    return node && this.env.interpreter.stringify(this.constant(node));
  }

  private expression(node: ValueNode | undefined): Condition | undefined {
    const written = expressionIn(node);
    if (!written) return undefined;
    const { project } = this.env;
    const { expressionVariables } = metadataSettings(project);
    const hasOwnFunctions =
      usesHateoasBundle(project) || customizationOf(project).expressionLanguages.length > 0;
    const { error } = parseExpression(
      written.text,
      expressionVariables && [...expressionVariables, ...VARIABLES],
      // The bundle's functions count too, as an application that has it may serialize a library's classes.
      hasOwnFunctions ? undefined : LIBRARY_FUNCTIONS,
      project.composer.installed.get('symfony/expression-language'),
    );
    const location = this.place(sourceSpan(written));
    if (error) throw new PhpThrow(SYNTAX_ERROR, error.message, location);
    return { source: written.text, location };
  }

  private term(node: ValueNode | undefined, fallback: PhpValue = null): Term {
    if (!node) return () => fallback;
    if (node.kind === 'unknown' && node.thrown) throw new PhpThrow(node.thrown, node.reason);
    const expression = this.expression(node);
    return expression ? (variables) => this.env.evaluate(expression, variables) : () => this.constant(node);
  }

  private parameters(node: ValueNode | undefined): Term {
    if (node && node.kind !== 'array') return this.term(node);
    const terms = [...this.keyed(node, (item) => this.term(item))];
    return (variables) => PhpArray.from(terms.map(([key, term]) => [key, term(variables)]));
  }

  private route({ name, parameters, absolute, generator }: Route): LoadedRoute {
    return {
      name: this.term(name),
      parameters: this.parameters(parameters),
      absolute: this.term(absolute, false),
      generator: this.text(generator),
    };
  }

  private type(node: ValueNode | undefined): JmsType | undefined {
    const text = this.text(node);
    if (!node || text === undefined) return undefined;
    const { type, error } = readType(text);
    if (error) throw new PhpThrow(error.exception, error.message, this.place(node));
    return type;
  }

  private embedded(rel: string, { content, xmlElementName, type, exclusion }: Embedded): LoadedEmbedded {
    return {
      exclusion: exclusion && this.exclusion(rel, exclusion),
      content: this.term(content),
      xmlElementName: this.term(xmlElementName),
      type: this.type(type),
    };
  }

  private exclusion(rel: string, exclusion: Exclusion): PropertyMetadata {
    const { groups, excludeIf } = exclusion;
    const options = exclusionOptions(this.location.path, exclusion);
    const { unknown } = options;
    if (unknown?.thrown) throw new PhpThrow(unknown.thrown, unknown.reason);
    // A preview is of the highest version that Composer allows; a constraint on the bundle alone tells none.
    if (groups?.kind === 'string' && versionsOf(this.env.project, 'willdurand/hateoas'))
      throw argumentError(GROUPS, groups.string.text);
    // This throws where the condition is not valid.
    this.expression(excludeIf);
    return relationProperty(rel, this.location, options);
  }
}

export function loadWrittenRelation(env: Environment, relation: Relation): LoadedRelation {
  return blaming(relation.whole, () => new RelationLoader(env, relation).load());
}
