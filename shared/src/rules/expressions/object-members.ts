import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { soleTypeIn } from '../../php/type-hints';
import type { Project } from '../../project/project';
import { childrenOf, type ExpressionNode, type NodeOf } from '../../runtime/expression-language/tree';
import { mayBeExtended } from '../../shape/subclasses';
import { didYouMean, nearest } from '../../text/suggest';
import { type PlacedString, placeOf, replaceInString } from '../fixes/replace';
import { adviceFor, failureOf } from '../methods/calls';
import type { Finding } from '../rule';

/** An expression in which `object` is an instance of a known class. */
export interface ObjectExpression extends PlacedString {
  readonly tree: ExpressionNode;
  readonly objectClass: ClassInfo;
}

/** The methods and properties that an expression asks of `object`, or of what it returns, and cannot get. */
export function unreachableMembers(
  project: Project,
  expression: ObjectExpression,
  kind: 'method' | 'property',
): Finding[] {
  return membersIn(expression.tree).flatMap((member) => {
    const owner = classOf(project, member.object, expression.objectClass);
    if (!owner || kind !== (member.arguments ? 'method' : 'property')) return [];
    // `object` itself is serialized as this class. What it returns may be of a subclass.
    if (member.object.kind !== 'variable' && mayBeExtended(project, owner)) return [];
    return member.arguments ? checkCall(expression, member, owner) : checkProperty(expression, member, owner);
  });
}

/** Leaves out the properties on the left of `??`, which may be absent. */
function membersIn(node: ExpressionNode): NodeOf<'member'>[] {
  const isGuard =
    node.kind === 'binary' && node.operator === '??' && node.left.kind === 'member' && !node.left.arguments;
  const inner = (isGuard ? [node.right] : childrenOf(node)).flatMap(membersIn);
  return node.kind === 'member' ? [...inner, node] : inner;
}

/** PHP's declared type of a chain of members that starts at `object`. */
export function declaredTypeOf(
  project: Project,
  node: ExpressionNode,
  objectClass: ClassInfo,
): string | undefined {
  const owner = node.kind === 'member' ? classOf(project, node.object, objectClass) : undefined;
  if (node.kind !== 'member' || !owner) return undefined;
  const method = node.arguments && found(owner.findMethod(node.name));
  const property = node.arguments ? undefined : found(owner.findProperty(node.name));
  const member = method ?? property;
  return member?.summary.visibility === 'public'
    ? soleTypeIn(member.owner.name, method?.summary.returnType ?? property?.summary.type)
    : undefined;
}

function classOf(project: Project, node: ExpressionNode, objectClass: ClassInfo): ClassInfo | undefined {
  if (node.kind === 'variable') return node.name === 'object' ? objectClass : undefined;
  const name = declaredTypeOf(project, node, objectClass);
  return name === undefined ? undefined : found(project.classes.find(name));
}

function checkCall(place: PlacedString, member: NodeOf<'member'>, owner: ClassInfo): Finding[] {
  const failure =
    owner.summary.kind === 'enum'
      ? undefined
      : failureOf(owner, member.name, { argumentCount: member.arguments?.length ?? 0 });
  if (!failure) return [];
  return [
    {
      location: placeOf(place, member.nameSpan),
      message: `${failure.cause}, so serializing throws.${adviceFor(failure)}`,
      fixes: () => replaceInString(place, member.nameSpan, failure.suggestion),
    },
  ];
}

function checkProperty(
  place: PlacedString,
  { name, nameSpan }: NodeOf<'member'>,
  owner: ClassInfo,
): Finding[] {
  const property = owner.findProperty(name);
  const visibility = found(property)?.summary.visibility;
  const isOpen =
    owner.summary.abstract ||
    owner.summary.kind !== 'class' ||
    owner.summary.attributes.some((each) => each.name.resolved === 'AllowDynamicProperties');
  if (property.status === 'unknown' || visibility === 'public' || (!visibility && isOpen)) return [];
  if (owner.findMethod('__get').status !== 'missing') return [];

  const getter = ['get', 'is', 'has', '']
    .map((prefix) => found(owner.findMethod(prefix + name)))
    .find((method) => method?.summary.visibility === 'public');
  const publicNames = owner.ownProperties
    .filter(({ summary }) => summary.visibility === 'public')
    .map((each) => each.name);
  const suggestion = getter ? `${getter.name}()` : nearest(name, publicNames);
  // From outside, a parent's private property looks like one that does not exist.
  const throws = visibility === 'protected' || (visibility === 'private' && found(property)?.owner === owner);
  const cause = visibility
    ? `$${name} is ${visibility}`
    : `${shortName(owner.name)} has no property $${name}`;
  return [
    {
      location: placeOf(place, nameSpan),
      message: `${cause}, so ${throws ? 'serializing throws' : 'PHP warns and the expression gets null'}.${didYouMean(suggestion)}`,
      severity: throws ? 'error' : 'warning',
      fixes: () => replaceInString(place, nameSpan, suggestion),
    },
  ];
}
