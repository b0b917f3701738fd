import type { ExpressionOf } from '../../php/ast';
import { type ClassInfo, found } from '../../php/class-info';
import type { ClassSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { computedValue } from '../../setup/code/computed-value';
import { unknownNode, type ValueNode } from '../../text/value-node';
import type { AnnotationSite } from './annotation-use';

/** The first version whose `Type` turns an object into text. */
export const TYPE_OBJECTS_SINCE = '3.26';

/** The type that `#[Type(new ListOf('int'))]` stands for. */
export function textOfTypeObject(
  project: Project,
  site: AnnotationSite,
  { value, isNamed }: { value: ExpressionOf<'new'>; isNamed: boolean },
  surroundings: { source: ClassSummary; self: ClassInfo },
): ValueNode {
  const info = found(project.classes.find(value.class.resolved));
  if (info?.findMethod('__toString').status !== 'missing' || info.builtIn)
    return computedValue(project, value, (php) => php.stringify(php.evaluate(value, surroundings)));
  const message = `A type must be a string or an object with __toString(), which ${info.name} lacks.`;
  site.report({
    kind: 'argument-type',
    spelling: 'attribute',
    at: value,
    word: info.name,
    message,
    thrown: {
      exception: 'RuntimeException',
      message: `Type must be either string${isNamed ? ', null' : ''} or object implements __toString() method.`,
    },
  });
  return unknownNode(value, message);
}
