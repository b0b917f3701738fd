import { type ExpressionOf, isName, isThis } from '../../php/ast';
import { type ClassInfo, found } from '../../php/class-info';
import { type CodeBlock, methodBlock } from './blocks';

export function selfOf({ project, file, source }: CodeBlock): ClassInfo | undefined {
  return source && project.classes.declaredIn(file.path).find((info) => info.name === source.name);
}

function classNamed(block: CodeBlock, name: string): ClassInfo | undefined {
  if (name === 'parent') return selfOf(block)?.parent;
  return name === 'self' || name === 'static' ? selfOf(block) : found(block.project.classes.find(name));
}

/** The class whose method a call names: on `$this`, on a new object, or statically. */
export function receiverOf(
  block: CodeBlock,
  call: ExpressionOf<'method-call' | 'static-call'>,
): ClassInfo | undefined {
  if (call.kind === 'static-call')
    return isName(call.class) ? classNamed(block, call.class.resolved) : undefined;
  if (call.object.kind === 'new') return classNamed(block, call.object.class.resolved);
  return isThis(call.object) ? selfOf(block) : undefined;
}

/** The body that such a call runs, as far as the class itself shows. */
export function calleeOf(
  block: CodeBlock,
  call: ExpressionOf<'method-call' | 'static-call'>,
): CodeBlock | undefined {
  const owner = receiverOf(block, call);
  const method = owner && typeof call.name === 'string' ? found(owner.findMethod(call.name)) : undefined;
  return method && methodBlock(block.project, method.source, method.summary);
}
