import { derivedByKey } from '../../incremental/derived';
import { valueOf } from '../../metadata/php-values';
import { isName, type Expression } from '../../php/ast';
import type { ClassInfo } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import type { MethodSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { typeArgumentsIn } from '../../types/call-sites';
import { expressionsOf, originsOf } from './origins';
import { stringsIn, type Site } from './site';

const CONTEXT_CLASS =
  /^(?:JMS\\Serializer\\(?:Serialization|Deserialization)?|FOS\\RestBundle\\Context\\)Context$/;
const CONTEXT_GETTER = /^getContext$|SerializationContext$/i;
const SETS_GROUPS = /^(?:setGroups|addGroups?)$/i;
const VIEW_ANNOTATION = 'FOS\\RestBundle\\Controller\\Annotations\\View';

/** Entities have `setGroups()` too, so the receiver must evidently be a serializer's context. */
function isContext(expression: Expression, contextVariables: ReadonlySet<string>): boolean {
  const isCall = expression.kind === 'method-call' || expression.kind === 'static-call';
  if (isCall && typeof expression.name === 'string' && CONTEXT_GETTER.test(expression.name)) return true;
  switch (expression.kind) {
    case 'variable':
      return contextVariables.has(expression.name);
    case 'new':
    case 'static-call':
      return isName(expression.class) && CONTEXT_CLASS.test(expression.class.resolved);
    case 'method-call':
      return isContext(expression.object, contextVariables);
    default:
      return false;
  }
}

function contextGroups(owner: ClassInfo, method: MethodSummary): Expression[] {
  const { body, parameters } = method;
  if (!body || !/setGroups|addGroup/.test(owner.summary.file.text.slice(body.start, body.end))) return [];
  const groups: Expression[] = [];
  const variables = new Set(
    parameters
      .filter(({ type }) => type?.names.some((name) => CONTEXT_CLASS.test(name)))
      .map(({ name }) => name),
  );
  for (const node of expressionsOf(owner.summary, method)) {
    if (node.kind === 'assign' && node.target.kind === 'variable' && isContext(node.value, variables))
      variables.add(node.target.name);
    if (node.kind !== 'method-call' || typeof node.name !== 'string' || !SETS_GROUPS.test(node.name))
      continue;
    if (isContext(node.object, variables)) groups.push(...node.arguments.map((argument) => argument.value));
  }
  return groups;
}

function viewGroups(owner: ClassInfo, method: MethodSummary): Expression[] {
  return attributesOf(method, owner.summary, owner)
    .filter((attribute) => attribute.name.resolved === VIEW_ANNOTATION)
    .flatMap((attribute) => attribute.arguments.filter((argument) => argument.name === 'serializerGroups'))
    .map((argument) => argument.value);
}

function groupSites(project: Project, path: string): Site[] {
  if (!/setGroups|addGroup|serializerGroups/.test(project.files.text(path) ?? '')) return [];
  return project.classes.declaredIn(path).flatMap((owner) => {
    const groups = owner.summary.methods.flatMap((method) =>
      [...viewGroups(owner, method), ...contextGroups(owner, method)].map((value) => ({ value, method })),
    );
    return originsOf(owner.summary, groups)
      .flatMap((origin) => stringsIn(valueOf(project, origin, owner.summary, owner)))
      .map((string): Site => ({ role: 'group', path, string }));
  });
}

/** The types that code passes to the serializer, and the groups that it asks for. */
export const codeSitesIn = derivedByKey((project: Project, path): readonly Site[] => [
  ...typeArgumentsIn(project, path).map(({ string }): Site => ({ role: 'type', path, string })),
  ...groupSites(project, path),
]);
