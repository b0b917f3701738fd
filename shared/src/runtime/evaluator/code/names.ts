import { posix } from 'node:path';
import { type ClassReference, type ExpressionOf, isName, type MemberName } from '../../../php/ast';
import { scopeAt } from '../../../php/names';
import { lineNumberAt } from '../../../text/lines';
import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { PhpObject, type PhpValue } from '../../value';
import type { Frame } from '../frame';
import { classConstant, globalConstant } from '../model/constants';
import type { RuntimeClass } from '../model/runtime-class';

export function isRelativeName(name: string): boolean {
  return name === 'self' || name === 'static' || name === 'parent';
}

/** The class that a name means in a frame, `self`, `static` and `parent` included. */
export function classNamed(name: string, frame: Frame): RuntimeClass {
  if (!isRelativeName(name)) return frame.machine.classes.require(name);
  const { self, static: called = self } = frame.context;
  if (!self || !called) throw new PhpThrow('Error', `Cannot access "${name}" when no class scope is active`);
  if (name !== 'parent') return name === 'self' ? self : called;
  if (!self.parent)
    throw new PhpThrow('Error', 'Cannot access "parent" when current class scope has no parent');
  return self.parent;
}

/** The name of a class, which need not exist. */
export function classNameOf(reference: ClassReference, frame: Frame): string {
  if (isName(reference))
    return isRelativeName(reference.resolved)
      ? classNamed(reference.resolved, frame).name
      : reference.resolved;
  const value = frame.value(reference);
  if (typeof value === 'string') return value;
  if (value instanceof PhpObject) return value.className;
  throw new PhpThrow('Error', 'Class name must be a valid object or a string');
}

export function classOf(reference: ClassReference, frame: Frame): RuntimeClass {
  return isName(reference)
    ? classNamed(reference.resolved, frame)
    : frame.machine.classes.require(classNameOf(reference, frame));
}

export function memberName(name: MemberName, frame: Frame): string {
  return typeof name === 'string' ? name : frame.machine.stringify(frame.value(name));
}

export function evaluateClassConstant(
  node: ExpressionOf<'class-constant' | 'dynamic-class-constant'>,
  frame: Frame,
): PhpValue {
  const name = memberName(node.name, frame);
  if (name.toLowerCase() !== 'class') {
    const { self, functionName } = frame.context;
    // In a declaration, PHP's messages say `self` rather than the class's name.
    const written = functionName === undefined && isName(node.class) ? node.class.resolved : undefined;
    return classConstant(classOf(node.class, frame), name, self, frame.machine, written);
  }
  if (isName(node.class)) return classNameOf(node.class, frame);
  const object = frame.value(node.class);
  if (object instanceof PhpObject) return object.className;
  throw new PhpThrow('TypeError', `Cannot use "::class" on value of type ${debugType(object)}`);
}

export function evaluateConstant(node: ExpressionOf<'constant'>, frame: Frame): PhpValue {
  const { file, source, self, functionName = '' } = frame.context;
  if (!file) throw new NotEvaluated(`The constant ${node.name.resolved} is not known.`);
  switch (node.name.written.toUpperCase()) {
    case '__CLASS__':
      return self?.name ?? '';
    case '__TRAIT__':
      return source?.kind === 'trait' ? source.name : '';
    case '__FUNCTION__':
      return functionName;
    case '__METHOD__':
      return source && /^[^{]+$/.test(functionName) ? `${source.name}::${functionName}` : functionName;
    case '__NAMESPACE__':
      return namespaceAt(node.start, frame);
    case '__FILE__':
      return file.path;
    case '__DIR__':
      return posix.dirname(file.path);
    case '__LINE__':
      frame.machine.budget.spendOnString(0, node.start);
      return BigInt(lineNumberAt(file.text, node.start));
    default:
      return globalConstant(node.name.resolved);
  }
}

export function namespaceAt(offset: number, frame: Frame): string {
  const { file } = frame.context;
  return (file && scopeAt(file, offset))?.namespace ?? '';
}
