import { valueOf } from '../../../metadata/php-values';
import { argumentEntries } from '../../../php/argument-entries';
import { type ClassInfo, found } from '../../../php/class-info';
import { readAnnotations } from '../../../php/docblock/annotations';
import { attributesOf } from '../../../php/docblock/attributes-of';
import { namespaceOf, shortName } from '../../../php/names';
import type { Attribute, ClassSummary, Declared } from '../../../php/summary';
import type { Project } from '../../../project/project';
import { arrayNode, computedString, keyOf, unknownNode, type ValueNode } from '../../../text/value-node';
import { routingIsAtLeast } from '../version';

const SYMFONY_ROUTES = ['Annotation', 'Attribute'].map(
  (part) => `Symfony\\Component\\Routing\\${part}\\Route`,
);
const SENSIO_ROUTE = 'Sensio\\Bundle\\FrameworkExtraBundle\\Configuration\\Route';
const FOS_REST = 'FOS\\RestBundle\\Controller\\Annotations';
const FOS_REST_VERBS =
  /^(Get|Post|Put|Patch|Delete|Head|Options|Link|Unlink|Lock|Unlock|Copy|Move|Mkcol|Prop(Find|Patch))$/;
const PARAMETERS = ['path', 'name', 'requirements', 'options', 'defaults', 'host', 'methods', 'schemes'];

function verbOf(className: string): string | undefined {
  const name = shortName(className);
  return namespaceOf(className) === FOS_REST && FOS_REST_VERBS.test(name) ? name : undefined;
}

function isRoute(className: string): boolean {
  return [...SYMFONY_ROUTES, SENSIO_ROUTE, `${FOS_REST}\\Route`].includes(className) || !!verbOf(className);
}

/** A subclass of `Route` can do anything with its arguments. */
function mayExtendRoute(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  if (!info) return className.endsWith('Route') && !className.startsWith('Hateoas\\');
  return SYMFONY_ROUTES.some((route) => info.isA(route) === 'yes') || info.unreadable.some(isRoute);
}

function configOf(project: Project, attribute: Attribute, source: ClassSummary, owner: ClassInfo): ValueNode {
  if (!attribute.complete || attribute.arguments.some((argument) => argument.spread))
    return unknownNode(attribute, 'Its arguments cannot be read.');
  // Before Symfony 6, the first parameter takes the path or all values, and `$path` follows it.
  const parameters = routingIsAtLeast(project, 6, 0)
    ? PARAMETERS
    : ['path', 'unused', ...PARAMETERS.slice(1)];
  const written = argumentEntries(attribute.arguments, (value) => valueOf(project, value, source, owner));
  const entries = written.map((entry, position) => {
    const key = entry.key ? keyOf(entry) : parameters[position];
    return { key: computedString(key === 'value' ? 'path' : (key ?? ''), entry.value), value: entry.value };
  });
  const verb = verbOf(attribute.name.resolved);
  if (verb)
    entries.push({ key: computedString('methods', attribute), value: computedString(verb, attribute) });
  return arrayNode(attribute, entries);
}

/** The `Route` attributes and annotations of a class or method, each with the keys of YAML, or unknown. */
export function routeAnnotations(
  project: Project,
  declared: Declared,
  source: ClassSummary,
  owner: ClassInfo,
): ValueNode[] {
  const { docblock } = declared;
  const broken = (docblock ? readAnnotations(docblock, [source.scope]).faults : [])
    .filter(({ annotation }) => annotation && isRoute(annotation.resolved))
    .map(({ span }) => unknownNode(span, 'It has a syntax error.'));
  const read = attributesOf(declared, source, owner).flatMap((attribute) => {
    const className = attribute.name.resolved;
    if (isRoute(className)) return [configOf(project, attribute, source, owner)];
    return mayExtendRoute(project, className) ? [unknownNode(attribute, 'It is a custom route.')] : [];
  });
  return [...read, ...broken];
}
