import type { PropertyMetadata } from '../../../metadata/model';
import { found } from '../../../php/class-info';
import { blaming, NotEvaluated } from '../../../runtime/errors';
import { known } from '../../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';
import { argumentError, callbackError, returnError } from '../../../serializer/exceptions';
import type { Environment } from '../../../serializer/run';
import { typeFromPhp } from '../../../serializer/type-arrays';
import type { Location } from '../../../text/span';
import { textOf } from '../../../text/value-node';
import { customizationOf } from '../customization';
import { expressionIn } from '../expressions';
import { isHateoas2 } from '../library';
import type { RelationProvider } from '../model';
import {
  RELATION,
  relationProperty,
  type LoadedEmbedded,
  type LoadedRelation,
  type LoadedRoute,
  type Term,
} from './loaded-relation';

const CONFIGURATION = 'Hateoas\\Configuration\\';

/** Reads the objects that a provider returns. Their strings are constants, also where they say `expr(...)`. */
class ProvidedReader {
  constructor(
    private readonly env: Environment,
    private readonly location: Location,
  ) {}

  relation(value: PhpValue): LoadedRelation {
    if (!(value instanceof PhpObject && this.env.interpreter.isInstance(value, RELATION))) {
      const method = `${CONFIGURATION}Metadata\\ClassMetadata::addRelation`;
      throw argumentError({ method, position: 1, name: 'relation', type: RELATION }, value);
    }
    const rel = this.text(value, 'getName') ?? '';
    const attributes = this.get(value, 'getAttributes');
    const embedded = this.get(value, 'getEmbedded');
    return {
      rel,
      location: this.location,
      href: this.href(this.get(value, 'getHref')),
      attributes: new Map(
        attributes instanceof PhpArray ? Array.from(attributes, ([key, item]) => [key, this.term(item)]) : [],
      ),
      embedded: embedded instanceof PhpObject ? this.embedded(rel, embedded) : undefined,
      exclusion: this.exclusion(rel, value) ?? relationProperty(rel, this.location),
    };
  }

  private get(object: PhpObject, getter: string): PhpValue {
    return this.env.interpreter.callMethod(object, getter, []);
  }

  private text(object: PhpObject, getter: string): string | undefined {
    const value = known(this.get(object, getter));
    return value === null ? undefined : this.env.interpreter.stringify(value);
  }

  private term(value: PhpValue): Term {
    return () => {
      if (this.env.interpreter.isInstance(value, 'JMS\\Serializer\\Expression\\Expression'))
        throw new NotEvaluated('the provider parses its own expression');
      return value;
    };
  }

  private href(href: PhpValue): Term | LoadedRoute | undefined {
    if (!(href instanceof PhpObject && this.env.interpreter.isInstance(href, `${CONFIGURATION}Route`)))
      return href === null ? undefined : this.term(href);
    return {
      name: this.term(this.get(href, 'getName')),
      parameters: this.term(this.get(href, 'getParameters')),
      absolute: this.term(this.get(href, 'isAbsolute')),
      generator: this.text(href, 'getGenerator'),
    };
  }

  private embedded(rel: string, embedded: PhpObject): LoadedEmbedded {
    const type = this.get(embedded, 'getType');
    return {
      content: this.term(this.get(embedded, 'getContent')),
      xmlElementName: this.term(this.get(embedded, 'getXmlElementName')),
      type: type === null ? undefined : typeFromPhp(type),
      exclusion: this.exclusion(rel, embedded),
    };
  }

  private exclusion(rel: string, owner: PhpObject): PropertyMetadata | undefined {
    const exclusion = this.get(owner, 'getExclusion');
    if (!(exclusion instanceof PhpObject)) return undefined;
    const { location } = this;
    const groups = known(this.get(exclusion, 'getGroups'));
    const [maxDepth, source] = [this.text(exclusion, 'getMaxDepth'), this.text(exclusion, 'getExcludeIf')];
    return relationProperty(rel, location, {
      groups:
        groups instanceof PhpArray
          ? groups.values().map((group) => this.env.interpreter.stringify(group))
          : undefined,
      since: this.text(exclusion, 'getSinceVersion'),
      until: this.text(exclusion, 'getUntilVersion'),
      maxDepth: maxDepth === undefined ? undefined : Number(maxDepth),
      excludeIf: source === undefined ? undefined : { source, location },
    });
  }
}

function whyNotCallable({ project }: Environment, callable: string): string {
  const [className = '', method] = callable.split('::');
  if (method === undefined) return `function "${callable}" not found or invalid function name`;
  const info = found(project.classes.find(className));
  if (!info) return `class "${className}" not found`;
  const summary = found(info.findMethod(method))?.summary;
  if (!summary) return `class ${info.name} does not have a method "${method}"`;
  return summary.static
    ? `cannot access ${summary.visibility} method ${info.name}::${method}()`
    : `non-static method ${info.name}::${summary.name}() cannot be called statically`;
}

function callProvider(env: Environment, callable: string, className: string): PhpValue {
  const { interpreter } = env;
  return interpreter.withOwnBudget(() => {
    if (interpreter.isCallable(callable)) return interpreter.callValue(callable, [className]);
    throw callbackError(whyNotCallable(env, callable));
  });
}

/** The kind of provider that answers to the name, with what it returns. */
function askProvider(
  env: Environment,
  { name, whole }: RelationProvider,
  className: string,
): [string, PhpValue] | undefined {
  const text = textOf(name);
  if (text === undefined) throw new NotEvaluated('its name is not known');
  if (isHateoas2(env.project)) throw new NotEvaluated('providers of Hateoas 2 are not run');
  const [, functionName] = /func\((.+)\)/i.exec(text) ?? [];
  if (functionName) return ['Function', callProvider(env, functionName, className)];
  if (/^[\w\\]+::\w+$/.test(text)) {
    const callable = text.startsWith('self::') ? className + text.slice('self'.length) : text;
    return ['StaticMethod', callProvider(env, callable, className)];
  }
  const source = expressionIn(name)?.text;
  if (source)
    return [
      'ExpressionEvaluator',
      env.evaluate({ source, location: whole }, new Map([['class', className]])),
    ];
  if (customizationOf(env.project).providers.length > 0)
    throw new NotEvaluated('a service of the application may answer to it');
  return undefined;
}

/** Runs a provider for the class that names it. */
export function loadProvidedRelations(
  env: Environment,
  provider: RelationProvider,
  className: string,
): LoadedRelation[] {
  return blaming(provider.whole, () => {
    const answer = askProvider(env, provider, className);
    if (!answer) return [];
    const [kind, relations] = answer;
    if (!(relations instanceof PhpArray))
      throw returnError(`${CONFIGURATION}Provider\\${kind}Provider::getRelations`, 'array', known(relations));
    const reader = new ProvidedReader(env, provider.whole);
    return relations.values().map((relation) => reader.relation(known(relation)));
  });
}
