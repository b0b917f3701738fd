import type { EndpointStatement } from '../../setup/endpoint-statements';
import { readType } from '../../type-expression/read-type';
import { bodyOfType, UNKNOWN_BODY } from './bodies';
import type { Response, ResponseField } from './model';

/** What `jms-lens.json` states wins over what was read, field by field. */
export function withStatement(response: Response, statement: EndpointStatement): Response {
  const { type, groups, maybeGroups, version, serializeNull, maxDepthChecks } = statement;
  const parsed = type === undefined ? undefined : readType(type).type;
  const stated: Record<ResponseField, unknown> = {
    classes: type,
    type,
    groups,
    maybeGroups: maybeGroups ?? groups,
    version,
    serializeNull,
    maxDepthChecks,
  };
  return {
    ...response,
    ...(type !== undefined && { body: parsed ? bodyOfType(parsed) : UNKNOWN_BODY }),
    ...(groups !== undefined && { groups, maybeGroups: [], groupSets: groups?.length ? [groups] : [] }),
    ...(maybeGroups && { maybeGroups }),
    ...(version !== undefined && { version }),
    ...(serializeNull !== undefined && { serializeNull }),
    ...(maxDepthChecks !== undefined && { maxDepthChecks }),
    unknown: response.unknown.filter((field) => stated[field] === undefined),
  };
}

/** Whether a name means a route: its own, or a method and its path, such as `GET /api/orders/{id}`. */
export function isNameOf(
  name: string,
  route: { readonly route: string; readonly methods: readonly string[]; readonly path: string | null },
): boolean {
  if (name === route.route) return true;
  const { method, path } = methodAndPath(name) ?? {};
  return (
    method !== undefined &&
    path === route.path &&
    (route.methods.length === 0 || route.methods.includes(method))
  );
}

export function methodAndPath(name: string): { method: string; path: string } | undefined {
  const [, method, path] = /^([a-z]+)\s+(\/\S*)$/i.exec(name) ?? [];
  return method && path ? { method: method.toUpperCase(), path } : undefined;
}
