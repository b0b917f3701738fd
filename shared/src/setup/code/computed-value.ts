import type { Project } from '../../project/project';
import { isEvaluationError, NotEvaluated, PhpThrow } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { nativeConstants } from '../../runtime/library/index';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import type { Span } from '../../text/span';
import {
  arrayNode,
  computedString,
  textOf,
  unknownNode,
  type UnknownNode,
  type ValueNode,
} from '../../text/value-node';

/** Arrays that hold each other twice are small for PHP, but not as a tree. */
const MAX_VALUES = 200_000;

function nodeOf(value: PhpValue, span: Span, budget = { values: MAX_VALUES }): ValueNode {
  if (budget.values-- === 0) throw new NotEvaluated('This value has too many parts.');
  if (typeof value === 'string') return computedString(value, span);
  if (value instanceof PhpObject) return unknownNode(span, `It is a ${value.className}.`);
  if (!(value instanceof PhpArray)) return { kind: 'scalar', start: span.start, end: span.end, value };
  const isList = value.isList();
  return arrayNode(
    span,
    [...value].map(([key, item]) => ({
      key: isList ? undefined : nodeOf(key, span),
      value: nodeOf(item, span, budget),
    })),
  );
}

/** Runs the evaluator for a value that is written at `span`. */
export function computedValue(
  project: Project,
  span: Span,
  compute: (php: Interpreter) => PhpValue,
): ValueNode {
  try {
    return nodeOf(compute(new Interpreter(project.classes)), span);
  } catch (error) {
    if (!isEvaluationError(error)) throw error;
    return {
      ...unknownNode(span, error.message),
      thrown: error instanceof PhpThrow ? error.className : undefined,
    };
  }
}

/** The value of `!php/const NAME` or `!php/const Class::NAME`. Any other node stays unknown. */
export function taggedConstant(project: Project, node: UnknownNode): ValueNode {
  const name = node.tag?.name.endsWith('php/const') ? textOf(node.tag.value) : undefined;
  const [first = '', member] = name?.replace(/^\\/, '').split('::') ?? [];
  if (member) return computedValue(project, node, (php) => php.classConstant(first, member));
  const value = nativeConstants.get(first);
  return value === undefined ? node : computedValue(project, node, () => value);
}
