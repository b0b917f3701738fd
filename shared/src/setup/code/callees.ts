import { type ExpressionOf, isName, isThis } from '../../php/ast';
import { type ClassInfo, found, type Member } from '../../php/class-info';
import type { MethodSummary } from '../../php/summary';
import { subtypesOf } from '../../project/classes/subtypes';
import { type CodeBlock, methodBlock } from './blocks';

export type Call = ExpressionOf<'method-call' | 'static-call'>;

export function selfOf({ project, file, source }: CodeBlock): ClassInfo | undefined {
  return source && project.classes.declaredIn(file.path).find((info) => info.name === source.name);
}

function classNamed(block: CodeBlock, name: string): ClassInfo | undefined {
  if (name === 'parent') return selfOf(block)?.parent;
  return name === 'self' || name === 'static' ? selfOf(block) : found(block.project.classes.find(name));
}

/** The class whose method a call names: on `$this`, on a new object, or statically. */
function receiverOf(block: CodeBlock, call: Call): ClassInfo | undefined {
  if (call.kind === 'static-call')
    return isName(call.class) ? classNamed(block, call.class.resolved) : undefined;
  if (call.object.kind === 'new') return classNamed(block, call.object.class.resolved);
  return isThis(call.object) ? selfOf(block) : undefined;
}

function methodOf(block: CodeBlock, call: Call): Member<MethodSummary> | undefined {
  const owner = receiverOf(block, call);
  return owner && typeof call.name === 'string' ? found(owner.findMethod(call.name)) : undefined;
}

/** The body that such a call runs, as far as the class itself shows. */
export function calleeOf(block: CodeBlock, call: Call): CodeBlock | undefined {
  const method = methodOf(block, call);
  return method && methodBlock(block.project, method.source, method.summary);
}

/** For deciding whether a method is worth parsing. */
export function calleeText(block: CodeBlock, call: Call): string {
  const method = methodOf(block, call);
  return method?.source.file.text.slice(method.summary.start, method.summary.end) ?? '';
}

/** Like `calleeOf`, but none for a method without a body, or one that a subclass may stand in for. */
export function certainCallee(block: CodeBlock, call: Call): CodeBlock | undefined {
  const method = methodOf(block, call);
  if (!method?.summary.body) return undefined;
  const isBoundLate = call.kind === 'method-call' || (isName(call.class) && call.class.resolved === 'static');
  const family =
    isBoundLate && method.summary.visibility !== 'private'
      ? subtypesOf(block.project, method.owner.name)
      : [];
  return family.some((heir) => heir.ownMethods.some(({ name }) => name === method.name))
    ? undefined
    : methodBlock(block.project, method.source, method.summary);
}
