import { argumentEntries } from '../php/argument-entries';
import type { Expression, ExpressionOf } from '../php/ast';
import { type ClassInfo, found } from '../php/class-info';
import { isRelativeClass } from '../php/names';
import type { ClassSummary } from '../php/summary';
import type { Project } from '../project/project';
import { computedValue } from '../setup/code/computed-value';
import { concatMapped } from '../text/mapped-string';
import { computedString, type ValueNode } from '../text/value-node';

/** A constant expression's value. Each part that is written out keeps its own place. */
export function valueOf(
  project: Project,
  expression: Expression,
  source: ClassSummary,
  self: ClassInfo,
): ValueNode {
  const isLiteral = expression.kind === 'string' || expression.kind === 'scalar';
  return isLiteral ? expression : compoundValue(project, expression, source, self);
}

function compoundValue(
  project: Project,
  expression: Expression,
  source: ClassSummary,
  self: ClassInfo,
): ValueNode {
  const { start, end } = expression;
  const read = (part: Expression): ValueNode => valueOf(project, part, source, self);
  switch (expression.kind) {
    case 'invalid':
      return { kind: 'unknown', start, end, reason: expression.reason };
    case 'new': {
      const entries = argumentEntries(expression.arguments, read);
      return {
        kind: 'object',
        start,
        end,
        className: expression.class.resolved,
        nameSpan: expression.class,
        entries,
      };
    }
    case 'array': {
      if (expression.items.some((item) => item.spread)) break;
      const entries = expression.items.map(({ key, value }) => ({
        key: key && read(key),
        value: read(value),
      }));
      return { kind: 'array', start, end, entries };
    }
    case 'class-constant': {
      const name = expression.class.resolved;
      const text = plainTextOf(project, expression);
      if (text !== undefined) return computedString(text, expression);
      if (expression.name.toLowerCase() !== 'class' || name === 'parent') break;
      return computedString(name === 'self' || name === 'static' ? self.name : name, expression);
    }
    case 'binary': {
      if (expression.operator !== '.') break;
      const [left, right] = [read(expression.left), read(expression.right)];
      if (left.kind === 'unknown') return left;
      if (right.kind === 'unknown') return right;
      if (left.kind !== 'string' || right.kind !== 'string') break;
      return { kind: 'string', start, end, string: concatMapped([left.string, right.string]) };
    }
  }
  return computedValue(project, expression, (php) => php.evaluate(expression, { source, self }));
}

/** Of a public constant that is a string literal, as most are. Starting the evaluator takes ten times as long. */
function plainTextOf(
  project: Project,
  { class: written, name }: ExpressionOf<'class-constant'>,
): string | undefined {
  if (name.toLowerCase() === 'class' || isRelativeClass(written.resolved)) return undefined;
  const owner = found(project.classes.find(written.resolved));
  const constant =
    owner?.summary.kind === 'trait' ? undefined : owner && found(owner.findConstant(name))?.summary;
  const isPlain = constant?.visibility === 'public' && !constant.isCase;
  return isPlain && constant.value?.kind === 'string' ? constant.value.string.text : undefined;
}
