/** The routes that FOSRest 2 and RestRoutingBundle derive from the names of a controller's methods. */
import { derivedByClass } from '../../../metadata/derived-by-class';
import { valueOf } from '../../../metadata/php-values';
import { type ClassInfo, lineageOf } from '../../../php/class-info';
import { attributesOf } from '../../../php/docblock/attributes-of';
import { shortName } from '../../../php/names';
import type { Project } from '../../../project/project';
import { projectConfig } from '../../../setup/project-config';
import { extensionBlocks } from '../../../setup/symfony/configuration';
import { winningOption } from '../../../setup/symfony/parameters';
import { locate } from '../../../text/span';
import {
  argumentNode,
  flagOf,
  type ObjectNode,
  textOf,
  valueAt,
  type ValueNode,
} from '../../../text/value-node';
import type { Route } from '../route';
import { type Method, methodsOf } from './controllers';
import { readOptions, setting } from './options';
import { plural } from './plurals';
import { routeAnnotations } from './route-annotations';
import { declareRoute } from './shaping';

const REST_NAMESPACE = /^(FOS\\RestBundle|HandcraftedInTheAlps\\RestRoutingBundle)\\/;
const VERBS =
  /^(get|post|put|patch|delete|link|unlink|head|options|mkcol|propfind|proppatch|move|copy|lock|unlock)$/;
/** Parameters of these types are no part of the path. */
const INJECTED =
  /\\(Request|ParamFetcher(Interface)?|ConstraintViolationList(Interface)?|(Session|User|Message|ServerRequest)Interface|ParamConverter)$/;

export function restLoaderFlag(project: Project, name: 'include_format' | 'prefix_methods'): boolean {
  const { environment } = projectConfig(project);
  const blocks = ['fos_rest', 'handcraftedinthealps_rest_routing'].flatMap((extension) =>
    extensionBlocks(project, extension, environment),
  );
  return flagOf(winningOption(project, environment, blocks, ['routing_loader', name])) ?? true;
}

function annotationsOn(
  project: Project,
  {
    summary,
    source,
    owner,
  }: Pick<Method, 'source' | 'owner'> & { summary: Method['summary'] | ClassInfo['summary'] },
): ObjectNode[] {
  return attributesOf(summary, source, owner)
    .map((attribute) => valueOf(project, { ...attribute, kind: 'new', class: attribute.name }, source, owner))
    .filter((node) => node.kind === 'object');
}

function restAnnotation(annotations: readonly ObjectNode[], name: string): ObjectNode | undefined {
  return annotations.find(({ className }) => REST_NAMESPACE.test(className) && shortName(className) === name);
}

/** The parameters that become placeholders. */
function placeholdersOf({ summary }: Method, annotations: readonly ObjectNode[]): string[] {
  const filled = annotations
    .filter(
      (node) =>
        /\\(Query|Request|File)Param$/.test(node.className) ||
        textOf(valueAt(node, 'converter')) === 'fos_rest.request_body',
    )
    .map((node) => textOf(argumentNode(node, 0, 'name')));
  return summary.parameters
    .filter(({ name, type }) => !filled.includes(name) && !type?.names.some((each) => INJECTED.test(each)))
    .map(({ name }) => name);
}

/** What a controller's class says about all its routes. */
interface Resource {
  readonly words: readonly string[];
  readonly prefix: string;
  readonly namePrefix: string;
  readonly inflect: (word: string) => string;
}

function resourceOf(project: Project, info: ClassInfo): Resource {
  const annotations = annotationsOn(project, { summary: info.summary, source: info.summary, owner: info });
  const value = (name: string, key = 'value'): string | undefined =>
    textOf(argumentNode(restAnnotation(annotations, name), 0, key));
  const isImplicit = lineageOf(info).some(({ summary }) =>
    summary.interfaces.some(({ resolved }) => resolved.endsWith('\\ClassResourceInterface')),
  );
  const fromName = /^(.*?)([A-Z][^A-Z]*)Controller$/.exec(shortName(info.name))?.slice(1).filter(Boolean);
  const inflects = flagOf(valueAt(restAnnotation(annotations, 'RouteResource'), 'pluralize')) ?? true;
  return {
    words: value('RouteResource', 'resource')?.split('_') ?? (isImplicit ? fromName : undefined) ?? [],
    prefix: value('Prefix')?.replace(/^\//, '') ?? '',
    namePrefix: value('NamePrefix') ?? '',
    inflect: inflects ? plural : (word) => word,
  };
}

interface Convention {
  readonly name: string;
  readonly path: string;
  readonly method: string;
  /** Set for a collection whose plural is its singular: it also gets a name with a `c`, and yields the plain one. */
  readonly isAmbiguous: boolean;
}

function conventionFor(
  resource: Resource,
  methodName: string,
  placeholders: readonly string[],
): Convention | undefined {
  const [, start, rest = ''] = /([a-z][_a-z0-9]+)(.*)Action/.exec(methodName) ?? [];
  if (start === undefined) return undefined;
  const isCollection = start === 'options' || (start.startsWith('c') && VERBS.test(start.slice(1)));
  const verb = isCollection && start !== 'options' ? start.slice(1) : start;
  const last = resource.words.at(-1);
  const own =
    isCollection && last !== undefined ? resource.words.with(-1, resource.inflect(last)) : resource.words;
  const words = [...own, ...(rest.match(/[A-Z][^A-Z]*/g) ?? [])].map((word) => word.toLowerCase());
  const isCustom = !VERBS.test(verb);
  const standsForAll = (isCustom && placeholders.length === 0) || verb === 'new' || verb === 'post';
  const segments = (words.length > 0 ? words : ['']).flatMap((word, index) => {
    const placeholder = placeholders[index];
    if (placeholder !== undefined) return [word && resource.inflect(word), `{${placeholder}}`];
    return word && standsForAll ? resource.inflect(word) : word;
  });
  const isRead = /^(new|edit|remove)$/.test(verb) || placeholders.length < Math.max(words.length, 1);
  return {
    name: [verb, ...words].join('_'),
    path: [resource.prefix, ...segments, isCustom ? verb : ''].filter(Boolean).join('/'),
    method: (isCustom ? (isRead ? 'get' : 'patch') : verb).toUpperCase(),
    isAmbiguous: isCollection && last !== undefined && resource.inflect(last) === last,
  };
}

function routeName(project: Project, convention: Convention, config: ValueNode | undefined): string {
  const name = textOf(setting(config, 'name'));
  const isAppended =
    restLoaderFlag(project, 'prefix_methods') &&
    flagOf(valueAt(config, 'options', 'method_prefix')) !== false;
  return name === undefined ? convention.name : isAppended ? convention.name + name : name;
}

export const restRoutes = derivedByClass((project, info): Route[] => {
  if (info.summary.kind !== 'class' || info.summary.abstract) return [];
  const resource = resourceOf(project, info);
  const suffix = restLoaderFlag(project, 'include_format') ? '.{_format}' : '';
  const routes = new Map<string, Route>();
  for (const method of methodsOf(info).filter(
    ({ name, summary }) => summary.visibility === 'public' && /^[^_].*Action/.test(name),
  )) {
    const { summary, source, owner } = method;
    const annotations = annotationsOn(project, method);
    const configs = routeAnnotations(project, summary, source, owner).filter(({ start }) =>
      annotations.some((node) => node.start === start && REST_NAMESPACE.test(node.className)),
    );
    const convention = conventionFor(resource, method.name, placeholdersOf(method, annotations));
    const isOff =
      restAnnotation(annotations, 'NoRoute') ??
      (configs.length === 0 &&
        restAnnotation(
          annotationsOn(project, { summary: owner.summary, source: owner.summary, owner }),
          'NoRoute',
        ));
    if (!convention || isOff) continue;
    for (const config of configs.length > 0 ? configs : [undefined]) {
      const own = config && readOptions(config);
      const path = (typeof own?.path === 'string' ? resource.prefix + own.path : convention.path) + suffix;
      const options = {
        defaults: new Map(),
        requirements: new Map(),
        ...own,
        path,
        methods: own?.methods ?? [convention.method],
      };
      const name = routeName(project, convention, config);
      const names = convention.isAmbiguous
        ? [`c${name}`, ...(routes.has(resource.namePrefix + name) ? [] : [name])]
        : [name];
      for (const route of names.flatMap((each) =>
        declareRoute(resource.namePrefix + each, locate(source.file.path, summary.nameSpan), options),
      ))
        routes.set(route.name, { ...route, controller: `${info.name}::${method.name}` });
    }
  }
  return [...routes.values()];
});
