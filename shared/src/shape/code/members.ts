/** What the properties and methods of a value give. */
import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { type Code, codeOf, escape, type Reading, type Variables } from './reading';
import {
  ANYTHING,
  declared,
  either,
  isUnknown,
  ofType,
  type Option,
  type Value,
  within,
  withoutNull,
} from './values';

/** Methods of classes that have no code here, by their names in lower case. */
const WELL_KNOWN = new Map([
  ['format', ofType('string')],
  ['__tostring', ofType('string')],
  ['gettimestamp', ofType('int')],
  ['count', ofType('int')],
  ['isempty', ofType('bool')],
]);

export function classOf(project: Project, option: Option): ClassInfo | undefined {
  return option.kind === 'type' ? found(project.classes.find(option.name)) : undefined;
}

export function propertyOf(project: Project, object: Value, name: string): Value {
  const values = withoutNull(object).map((option) => {
    const info = classOf(project, option);
    if (info?.summary.kind === 'enum')
      return ofType((name === 'value' && info.summary.backingType) || 'string');
    const property = info && found(info.findProperty(name));
    return property ? declared(property.summary.type, property.owner) : ANYTHING;
  });
  // PHP only warns about a property of null.
  return either(...values, values.length < object.length ? ofType('null') : []);
}

/** The body is read where the return type says too little, or where it gets hold of JMS. */
export function methodResult(
  reading: Reading,
  code: Code,
  self: Value,
  args: readonly Value[],
  caller: Variables,
): Value {
  const allowed = declared(code.returnType, code.owner);
  const isVague = isUnknown(allowed) || allowed.some(({ kind }) => kind === 'items');
  const getsTools = args.flat().some(({ kind }) => kind === 'tool');
  return isVague || getsTools ? within(reading.follow(code, self, args, caller), allowed) : allowed;
}

export function callOn(
  reading: Reading,
  option: Option,
  name: string,
  args: readonly Value[],
  caller: Variables,
): Value {
  const { project } = reading;
  const info = classOf(project, option);
  const method = info && found(info.findMethod(name));
  if (!method || method.owner.builtIn) {
    escape(reading, args);
    return ((method || info?.builtIn) && WELL_KNOWN.get(name.toLowerCase())) || ANYTHING;
  }
  const mayBeOverridden =
    !(option.kind === 'type' && option.isExact) &&
    method.summary.visibility !== 'private' &&
    project.classes.directSubtypes(info.name).length > 0;
  if (!mayBeOverridden) return methodResult(reading, codeOf(project, method), [option], args, caller);
  escape(reading, args);
  return declared(method.summary.returnType, method.owner);
}
