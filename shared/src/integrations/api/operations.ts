/** An endpoint as a client sees it: its path with the parameters, and its response. */
import type { Project } from '../../project/project';
import { anyOf, type Schema } from '../../schemas/schema';
import { scalarText } from '../../setup/code/node-values';
import type { Endpoint } from '../endpoints/model';
import { variablesOf } from '../routing/route';
import { routesOf } from '../routing/routes';

export interface PathParameter {
  readonly name: string;
  readonly schema: Schema;
}

export interface Operation {
  readonly endpoint: Endpoint;
  /** As OpenAPI writes it. Undefined for an entry of `jms-lens.json` that has none. */
  readonly path: string | undefined;
  readonly methods: readonly string[];
  readonly parameters: readonly PathParameter[];
  /** Undefined where there is no content. */
  readonly response: Schema | undefined;
}

/** For a route that takes any method. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

const DIGITS = /^(\[1-9\](\\d|\[0-9\])\*|(\\d|\[0-9\])\+)$/;
const WORDS = /^[\w-]+(\|[\w-]+)*$/;

/** JSON Schema has JavaScript's expressions, which lack some of PCRE's. */
function patternOf(requirement: string): string | undefined {
  const pattern = `^(?:${requirement})$`;
  try {
    new RegExp(pattern, 'u');
    return requirement.includes('[:') ? undefined : pattern;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function parameterSchema(written: string | undefined): Schema {
  const requirement = written?.replace(/^(\^|\\A)|(?<!\\)\$$|\\z$/g, '');
  if (!requirement) return { kind: 'scalar', type: 'string' };
  if (DIGITS.test(requirement)) return { kind: 'scalar', type: 'integer' };
  if (WORDS.test(requirement)) return { kind: 'enum', values: [...new Set(requirement.split('|'))] };
  return { kind: 'scalar', type: 'string', pattern: patternOf(requirement) };
}

export function operationOf(project: Project, endpoint: Endpoint, response: Schema | undefined): Operation {
  const path = endpoint.path?.replaceAll('{!', '{');
  const requirements = routesOf(project).routes.get(endpoint.route)?.requirements;
  const parameters = variablesOf({ host: '', path: path ?? '' }).map((name) => ({
    name,
    schema: parameterSchema(scalarText(requirements?.get(name))),
  }));
  const methods = endpoint.methods.length > 0 ? endpoint.methods : USUAL_METHODS;
  return { endpoint, path, methods, parameters, response };
}

/** By method and path, such as `GET /orders`. Routes that differ only in a host or a requirement share one. */
export function byRequest(
  operations: readonly Operation[],
): { method: string; path: string; answers: Operation[] }[] {
  const requests = new Map<string, { method: string; path: string; answers: Operation[] }>();
  for (const operation of operations) {
    const { path, methods } = operation;
    if (path === undefined) continue;
    for (const method of methods) {
      const key = `${method} ${path}`;
      if (!requests.get(key)?.answers.push(operation))
        requests.set(key, { method, path, answers: [operation] });
    }
  }
  return [...requests.values()];
}

/** The parameters of operations with one path. */
export function sharedParameters(answers: readonly Operation[]): PathParameter[] {
  return (answers[0]?.parameters ?? []).map(({ name }, index) => ({
    name,
    schema: anyOf(answers.flatMap(({ parameters }) => parameters[index]?.schema ?? [])),
  }));
}
