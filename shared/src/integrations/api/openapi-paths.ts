import { anyOf, type Schema } from '../../schemas/schema';
import type { JsonObject } from '../../schemas/writers/json-schema';
import { byRequest, type Operation, sharedParameters } from './operations';

type Write = (schema: Schema) => JsonObject;

const OPENAPI_METHODS = new Set(['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE']);

function statusesOf({ endpoint: { statuses } }: Operation): string[] {
  return statuses.length > 0 ? statuses.map(String) : ['2XX'];
}

function responses(method: string, answers: readonly Operation[], write: Write): JsonObject {
  return Object.fromEntries(
    [...new Set(answers.flatMap(statusesOf))].map((status) => {
      const bodies = answers.flatMap((each) => (statusesOf(each).includes(status) && each.response) || []);
      return [
        status,
        status === '204' || method === 'HEAD' || bodies.length === 0
          ? { description: 'No content' }
          : { description: 'Success', content: { 'application/json': { schema: write(anyOf(bodies)) } } },
      ];
    }),
  );
}

export function openApiPaths(operations: readonly Operation[], write: Write): JsonObject {
  const paths = new Map<string, JsonObject>();
  const ids = new Set<string>();
  for (const { method, path, answers } of byRequest(operations)) {
    const [first] = answers;
    if (!first || !OPENAPI_METHODS.has(method)) continue;
    const name = method.toLowerCase();
    let operationId = first.methods.length > 1 ? `${first.endpoint.route}_${name}` : first.endpoint.route;
    while (ids.has(operationId)) operationId += '_';
    ids.add(operationId);
    const parameters = sharedParameters(answers).map((each) => ({
      name: each.name,
      in: 'path',
      required: true,
      schema: write(each.schema),
    }));
    paths.set(path, {
      ...paths.get(path),
      [name]: {
        operationId,
        parameters: parameters.length > 0 ? parameters : undefined,
        responses: responses(method, answers, write),
      },
    });
  }
  return Object.fromEntries(paths);
}
