import { reachesSerializer } from '../../calls/classes';
import { derivedByKey } from '../../incremental/derived';
import { derivedByName } from '../../incremental/derived-by-name';
import { found } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { bundlePath } from '../../setup/symfony/bundles';
import { serviceClass } from '../../setup/symfony/services';
import { locate, type Location } from '../../text/span';
import { itemsOf, textOf } from '../../text/value-node';
import { type Route, variablesOf } from '../routing/route';
import type { Documentation, Response } from './model';
import { documentationOf } from './nelmio';
import { readResponse } from './read-response';
import { mayBecomeView } from './view-listener';

/** The controller as a route names it: `App\Controller\OrderController::show`, a service, or `AppBundle:Order:show`. */
export function controllerOf(route: Route): string | undefined {
  const node = route.defaults.get('_controller');
  return node ? itemsOf(node).map(textOf).join('::') : route.controller;
}

export interface Action {
  readonly className: string;
  readonly method: string;
  readonly parameters: readonly string[];
  /** The file that declares the class, and the one that has the method's text. */
  readonly paths: readonly string[];
}

const classOfController = derivedByName(
  (project: Project, id): string | undefined => {
    const [bundle, name] = id.split(':');
    if (name === undefined)
      return (classNamed(project, id) ?? classNamed(project, serviceClass(project, id)))?.name;
    const file = `Controller/${name.replaceAll('\\', '/')}Controller.php`;
    const path = bundlePath(project, `@${bundle ?? ''}/${file}`);
    return (path === undefined ? undefined : project.classes.declaredIn(path)[0])?.name;
  },
  (name) => name !== undefined,
);

/** The class and method that a controller's name stands for. */
export function actionNamed(project: Project, controller: string): Action | undefined {
  const parts = withoutLeadingBackslash(controller).split(/::?/);
  const [id = '', name = '__invoke'] =
    parts.length === 3 ? [parts.slice(0, 2).join(':'), `${parts[2] ?? ''}Action`] : parts;
  const className = classOfController(project, id);
  const info = className === undefined ? undefined : classNamed(project, className);
  const method = info && found(info.findMethod(name));
  return (
    info &&
    method && {
      className: info.name,
      method: method.name,
      parameters: method.summary.parameters.map((each) => each.name),
      paths: [info.summary.file.path, method.source.file.path],
    }
  );
}

export interface ActionFacts {
  readonly location: Location;
  readonly response: Response;
  readonly documentation?: Documentation;
}

const factsByKey = derivedByKey((project: Project, key): ActionFacts | undefined => {
  const [className = '', name = '', ...pairs] = key.split('\0');
  const info = classNamed(project, className);
  const method = info && found(info.findMethod(name));
  if (!method || !(reachesSerializer(project, info) || mayBecomeView(project, method))) return undefined;
  const defaults = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s)));
  const response = readResponse(project, info, method, defaults);
  const location = locate(method.source.file.path, method.summary.nameSpan);
  return response && { location, response, documentation: documentationOf(project, method) };
});

/** Cached, so that an edit reads again only the actions whose code it touches. */
export function actionFacts(
  project: Project,
  { className, method, parameters }: Action,
  route: Route,
): ActionFacts | undefined {
  // A default that no placeholder can replace is a constant argument.
  const pairs = parameters.flatMap((name) => {
    const text = textOf(route.defaults.get(name));
    return text === undefined || variablesOf(route).includes(name) || name.startsWith('_')
      ? []
      : [`${name}=${text}`];
  });
  return factsByKey(project, [className, method, ...pairs].join('\0'));
}
