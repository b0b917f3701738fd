import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { isScalarOrNull } from '../../runtime/coercion';
import { tryEvaluating } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { descriptionOf } from '../../shape/description';
import type { Shape } from '../../shape/model';
import { scalar, unknown } from '../../shape/shapes';
import type { ShapePlugin } from '../../shape/wire';
import { locate } from '../../text/span';
import { isJmsType, type JmsType } from '../../type-expression/jms-type';
import { baseClasses } from './base-classes';
import { ENUM, Enums, MULTI_ENUM } from './enums';
import { exceptionClasses } from './errors';
import { HANDLER_NAMESPACE, usesConsistenceHandler } from './library';

function enumsOf(project: Project): Enums {
  const enums = new Enums(project, new Interpreter(project.classes));
  for (const native of [...exceptionClasses, ...baseClasses(enums)]) enums.interpreter.defineClass(native);
  return enums;
}

function valuesOf(project: Project, enums: Enums, className: string): Shape {
  const info = found(project.classes.find(className));
  const values = [...enums.available(className)].flatMap(([name, value]) => {
    const constant = info && found(info.findConstant(String(name)));
    const location = constant && locate(constant.source.file.path, constant.summary.nameSpan);
    return isScalarOrNull(value) ? [{ value, location }] : [];
  });
  return {
    kind: 'values',
    className: info?.name ?? className,
    description: info && descriptionOf(info.summary),
    values,
  };
}

function enumShape(project: Project, { params: [first, ...words] }: JmsType): Shape | undefined {
  const enums = enumsOf(project);
  if (!isJmsType(first) || enums.interpreter.isA(first.name, ENUM) !== 'yes') return undefined;
  if (enums.interpreter.isA(first.name, MULTI_ENUM) !== 'yes') return valuesOf(project, enums, first.name);
  if (!words.some((word) => isJmsType(word) && word.name === 'as_single')) return scalar('int');
  return { kind: 'list', item: valuesOf(project, enums, enums.requireSingleClass(first.name)) };
}

export const consistenceShapes: ShapePlugin = {
  typeShape({ project }, type, byProject) {
    if (type.name !== 'enum' || byProject || !usesConsistenceHandler(project)) return undefined;
    return tryEvaluating(() => enumShape(project, type)) ?? unknown('the values of its enum cannot be read');
  },
  replaces: [HANDLER_NAMESPACE],
};
