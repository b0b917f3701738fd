import { type ClassReference, type ExpressionOf, isName, type Name } from '../../php/ast';
import type { ClassInfo } from '../../php/class-info';
import { found } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import { mappedString } from '../../text/mapped-string';
import { locate, type Location, type Span } from '../../text/span';
import { isOwnCode, applicationSubtypes } from '../classes';
import { isConcrete } from '../../project/classes/subtypes';
import { type Frame, newFrame } from '../frame';
import { httpStatus } from '../libraries/statuses';
import { mapValue } from '../values/either';
import { instance, NOTHING, PLAIN, type Text, UNKNOWN, type Value } from '../values/value';

export function computedText(frame: Frame, text: string, span: Span): Text {
  return { kind: 'text', path: frame.file.path, string: mappedString(text, span, 'computed') };
}

/** The class that a name stands for. In an abstract class or a trait, `static` is never the class itself. */
export function classOf({ owner, self, reading }: Frame, { resolved }: Name): string | undefined {
  if (resolved === 'self') return owner?.name;
  if (resolved === 'parent') return owner?.summary.parent?.resolved;
  if (resolved !== 'static') return resolved;
  const info = self && classNamed(reading.project, self.className);
  return info && isConcrete(info) ? info.name : undefined;
}

/** The class in `new X` or `X::member`, also where an expression computes it. */
export function referencedClass(frame: Frame, reference: ClassReference): string | undefined {
  if (isName(reference)) return classOf(frame, reference);
  const value = frame.reading.evaluate(frame, reference);
  if (value.kind === 'text') return value.string.text.replace(/^\\/, '');
  const { project } = frame.reading;
  const info = value.kind === 'object' ? classNamed(project, value.className) : undefined;
  const isLast =
    info &&
    isConcrete(info) &&
    isOwnCode(project, info.summary) &&
    applicationSubtypes(project, info.name).length === 0;
  return value.kind === 'object' && (value.exact || isLast) ? value.className : undefined;
}

function namedAt(value: Value, via: Location): Value {
  return mapValue(value, (single) => {
    if (single.kind === 'text') return { ...single, via };
    if (single.kind !== 'array') return single;
    return {
      ...single,
      entries: single.entries.map((entry) => ({ ...entry, value: namedAt(entry.value, via) })),
    };
  });
}

function declaredConstant(frame: Frame, info: ClassInfo, name: string, span: Span): Value | undefined {
  const constant = found(info.findConstant(name));
  if (!constant) return undefined;
  const { summary, source, owner } = constant;
  const scope = newFrame({ reading: frame.reading, file: source.file, owner, self: instance(owner.name) });
  const written = summary.value ? frame.reading.evaluate(scope, summary.value) : NOTHING;
  const value =
    owner.builtIn && written.kind === 'text'
      ? computedText(frame, written.string.text, span)
      : namedAt(written, locate(frame.file.path, span));
  // A case of an enum holds its backing value.
  return summary.isCase ? { ...instance(owner.name, value), exact: true, case: name } : value;
}

export function classConstant(
  frame: Frame,
  node: ExpressionOf<'class-constant' | 'dynamic-class-constant'>,
): Value {
  const className = referencedClass(frame, node.class);
  if (typeof node.name !== 'string') return UNKNOWN;
  if (node.name === 'class') return className === undefined ? PLAIN : computedText(frame, className, node);
  const info = className === undefined ? undefined : classNamed(frame.reading.project, className);
  return (info && declaredConstant(frame, info, node.name, node)) ?? httpStatus(node.name) ?? UNKNOWN;
}
