import type { Project } from '../../project/project';
import { replaceText } from '../../rules/fixes/replace';
import type { Finding, Rule } from '../../rules/rule';
import type { EndpointStatement } from '../../setup/endpoint-statements';
import { configPath, projectConfig } from '../../setup/project-config';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { readType } from '../../type-expression/read-type';
import { routesOf } from '../routing/routes';
import { bodyOfType, classesOf } from './bodies';
import { isNameOf } from './statements';

function typeFault(project: Project, text: string): string | undefined {
  const { type, error } = readType(text);
  if (error) return `"${text}" is not a type: ${error.message}`;
  const missing = classesOf(bodyOfType(type)).find(
    (name) => name.includes('\\') && project.classes.find(name).status === 'missing',
  );
  return missing && `The class ${missing} does not exist.`;
}

function* findingsOn(project: Project, { name, span, type }: EndpointStatement): Iterable<Finding> {
  const location = locate(configPath(project), span);
  const fault = type === undefined ? undefined : typeFault(project, type);
  if (fault) yield { location, message: fault };
  const routes = [...routesOf(project).routes.values()];
  if (routes.some(({ name: route, methods, path }) => isNameOf(name, { route, methods, path }))) return;
  const meant = nearest(
    name,
    routes.map((route) => route.name),
  );
  if (type !== undefined && meant === undefined) return;
  const effect =
    type === undefined
      ? 'Without a "type", this entry is ignored.'
      : 'This entry counts as an endpoint of its own.';
  yield {
    location,
    message: `No route "${name}" was found. ${effect}${didYouMean(meant)}`,
    ...(type !== undefined && { severity: 'info' }),
    fixes: () => replaceText(location, meant && JSON.stringify(meant)),
  };
}

export const endpointStatement: Rule = {
  code: 'endpoint-statement',
  severity: 'warning',
  what: 'An entry under `endpoints` in `jms-lens.json` that names no route, or whose type is malformed or has a missing class.',
  why: 'The endpoint keeps what was read from its code, or gets a type that cannot be previewed. An entry with a `type` needs no route, so there only a near miss is reported, as an info.',
  example: {
    language: 'json',
    wrong: '{ "endpoints": { "order_show": { "type": "array<int" } } }',
    right: '{ "endpoints": { "order_show": { "type": "array<int>" } } }',
  },
  check: ({ project, path }) =>
    path === configPath(project)
      ? projectConfig(project).endpoints.flatMap((statement) => [...findingsOn(project, statement)])
      : [],
};
