/** The routes that FOSRest 2 and RestRoutingBundle derive from the names of a controller's methods. */
import { derivedByClass } from '../../../metadata/derived-by-class';
import { valueOf } from '../../../metadata/php-values';
import { type ClassInfo, lineageOf } from '../../../php/class-info';
import { asConstruction, attributesOf } from '../../../php/docblock/attributes-of';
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
import { type Convention, conventionFor, type Resource } from './rest-conventions';
import { routeAnnotations } from './route-annotations';
import { declareRoute } from './shaping';

const REST_NAMESPACE = /^(FOS\\RestBundle|HandcraftedInTheAlps\\RestRoutingBundle)\\/;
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
    .map((attribute) => valueOf(project, asConstruction(attribute), source, owner))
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

/** What an import gives its controller. The class's annotations win over its prefixes. */
export type Nesting = Pick<Resource, 'parents' | 'prefix' | 'namePrefix'>;

export const AT_TOP: Nesting = { parents: [], prefix: '', namePrefix: '' };

const classAnnotations = derivedByClass((project, info) =>
  annotationsOn(project, { summary: info.summary, source: info.summary, owner: info }),
);

function resourceOf(project: Project, info: ClassInfo, nesting: Nesting): Resource {
  const annotations = classAnnotations(project, info);
  const value = (name: string, key = 'value'): string | undefined =>
    textOf(argumentNode(restAnnotation(annotations, name), 0, key));
  const isImplicit = lineageOf(info).some(({ summary }) =>
    summary.interfaces.some(({ resolved }) => resolved.endsWith('\\ClassResourceInterface')),
  );
  const fromName = /^(.*?)([A-Z][^A-Z]*)Controller$/.exec(shortName(info.name))?.slice(1).filter(Boolean);
  const inflects = flagOf(valueAt(restAnnotation(annotations, 'RouteResource'), 'pluralize')) ?? true;
  return {
    words: value('RouteResource', 'resource')?.split('_') ?? (isImplicit ? fromName : undefined) ?? [],
    parents: nesting.parents,
    prefix: (value('Prefix') ?? nesting.prefix).replace(/^\//, ''),
    namePrefix: value('NamePrefix') ?? nesting.namePrefix,
    inflect: inflects ? plural : (word) => word,
  };
}

function routeName(project: Project, convention: Convention, config: ValueNode | undefined): string {
  const name = textOf(setting(config, 'name'));
  const isAppended =
    restLoaderFlag(project, 'prefix_methods') &&
    flagOf(valueAt(config, 'options', 'method_prefix')) !== false;
  return name === undefined ? convention.name : isAppended ? convention.name + name : name;
}

interface Action {
  readonly method: Method;
  readonly placeholders: readonly string[];
  readonly configs: readonly ValueNode[];
}

const actionsOf = derivedByClass((project, info): Action[] => {
  if (info.summary.kind !== 'class' || info.summary.abstract) return [];
  return methodsOf(info).flatMap((method) => {
    const { name, summary, source, owner } = method;
    if (summary.visibility !== 'public' || !/^[^_].*Action/.test(name)) return [];
    const annotations = annotationsOn(project, method);
    const configs = routeAnnotations(project, summary, source, owner).filter(({ start }) =>
      annotations.some((node) => node.start === start && REST_NAMESPACE.test(node.className)),
    );
    const isOff =
      restAnnotation(annotations, 'NoRoute') ??
      (configs.length === 0 && restAnnotation(classAnnotations(project, owner), 'NoRoute'));
    return isOff ? [] : { method, configs, placeholders: placeholdersOf(method, annotations) };
  });
});

export interface RestRoutes {
  readonly routes: readonly Route[];
  /** What an import that names this one as its `parent` lies below. */
  readonly lineage?: readonly string[];
}

export function restRoutes(project: Project, info: ClassInfo, nesting: Nesting): RestRoutes {
  const resource = resourceOf(project, info, nesting);
  const suffix = restLoaderFlag(project, 'include_format') ? '.{_format}' : '';
  const routes = new Map<string, Route>();
  let lineage: string[] | undefined;
  for (const { method, configs, placeholders } of actionsOf(project, info)) {
    const { summary, source } = method;
    const convention = conventionFor(resource, method.name, placeholders);
    if (!convention) continue;
    if (convention.singular)
      lineage = [...nesting.parents, [nesting.prefix, convention.singular].filter(Boolean).join('/')];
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
  return { routes: [...routes.values()], lineage };
}
