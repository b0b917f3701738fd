import { withoutLeadingBackslash } from '../../../php/names';
import { NotEvaluated } from '../../errors';
import { define, type FunctionEntry } from '../../library/define';
import { bool, mixed, object, omittable, optional, string } from '../../library/parameters';
import { PhpArray, PhpObject } from '../../value';
import { callerOf } from '../calls/callee';
import { classNamed } from '../code/names';
import type { Frame, Machine } from '../frame';
import { visibleProperties } from '../model/properties';
import { isVisible, type RuntimeClass } from '../model/runtime-class';
import { toArray } from '../values/casts';
import {
  allMembers,
  declarationsOf,
  existingClass,
  hasMethod,
  hasProperty,
  objectOrClass,
} from './introspection';

function exists(name: string, kinds: readonly string[]): FunctionEntry {
  return define(name, { class: string, autoload: optional(bool, true) }, (args, call) => {
    const { machine } = callerOf(call);
    const subject = existingClass(args.class, machine);
    return subject !== undefined && kinds.includes(machine.classes.kindOf(subject));
  });
}

function inherits(name: 'is_a' | 'is_subclass_of'): FunctionEntry {
  const signature = { object_or_class: mixed, class: string, allow_string: optional(bool, name !== 'is_a') };
  return define(name, signature, ({ object_or_class: value, class: written, allow_string }, call) => {
    const { machine } = callerOf(call);
    const ancestor = withoutLeadingBackslash(written);
    const isNamed = value instanceof PhpObject || (allow_string && typeof value === 'string');
    const subject = isNamed ? existingClass(value, machine) : undefined;
    if (!subject || (name !== 'is_a' && subject.name.toLowerCase() === ancestor.toLowerCase())) return false;
    return machine.classes.requireIsA(subject.name, ancestor);
  });
}

function requireClass(subject: PhpObject | string, { machine }: Frame): RuntimeClass {
  const runtimeClass = existingClass(subject, machine);
  if (!runtimeClass) throw new NotEvaluated('This function is given a class that does not exist.');
  return runtimeClass;
}

/** A function that returns class names, each under its own name. */
function lister(
  name: string,
  list: (subject: RuntimeClass, machine: Machine) => readonly string[],
): FunctionEntry {
  return define(name, { object_or_class: objectOrClass, autoload: optional(bool, true) }, (args, call) => {
    const caller = callerOf(call);
    return PhpArray.from(
      list(requireClass(args.object_or_class, caller), caller.machine).map((listed) => [listed, listed]),
    );
  });
}

function ancestorsOf(subject: RuntimeClass, { classes }: Machine): string[] {
  return subject.lineage.slice(1).map(({ name }) => classes.require(name).name);
}

function traitsOf(subject: RuntimeClass): string[] {
  if (!subject.info) throw new NotEvaluated(`The traits of ${subject.name} are not known.`);
  return subject.info.summary.traits.map(({ resolved }) => resolved);
}

export const classFunctions: readonly FunctionEntry[] = [
  define(
    'get_class',
    { object: omittable(object) },
    (args, call) => args.object?.className ?? classNamed('self', callerOf(call)).name,
  ),
  define('get_called_class', {}, (_, call) => classNamed('static', callerOf(call)).name),
  define(
    'get_parent_class',
    { object_or_class: omittable(objectOrClass) },
    ({ object_or_class: subject }, call) => {
      const caller = callerOf(call);
      return (
        (subject === undefined ? caller.context.self : requireClass(subject, caller))?.parent?.name ?? false
      );
    },
  ),
  define('get_object_vars', { object }, (args, call) => {
    const { context, machine } = callerOf(call);
    if (args.object.className === 'SimpleXMLElement') return toArray(args.object, machine);
    return visibleProperties(args.object, context.self, machine);
  }),
  define('get_class_methods', { object_or_class: objectOrClass }, (args, call) => {
    const caller = callerOf(call);
    const methods = allMembers(
      declarationsOf(requireClass(args.object_or_class, caller)),
      (info) => info.ownMethods,
    );
    const visible = methods.filter(({ summary, owner }) =>
      isVisible(summary.visibility, caller.machine.classes.named(owner.name), caller.context.self),
    );
    return PhpArray.list(visible.map(({ name }) => name));
  }),
  define(
    'method_exists',
    { object_or_class: objectOrClass, method: string },
    ({ object_or_class: subject, method }, call) => {
      const owner = existingClass(subject, callerOf(call).machine);
      return owner !== undefined && hasMethod(owner, method, subject instanceof PhpObject);
    },
  ),
  define(
    'property_exists',
    { object_or_class: objectOrClass, property: string },
    ({ object_or_class: subject, property }, call) => {
      const owner = existingClass(subject, callerOf(call).machine);
      return (
        owner !== undefined &&
        hasProperty(owner, property, subject instanceof PhpObject ? subject : undefined)
      );
    },
  ),
  exists('class_exists', ['class', 'enum']),
  exists('interface_exists', ['interface']),
  exists('trait_exists', ['trait']),
  exists('enum_exists', ['enum']),
  inherits('is_a'),
  inherits('is_subclass_of'),
  lister('class_parents', ancestorsOf),
  lister('class_uses', traitsOf),
  lister('class_implements', (subject, { classes }) => classes.interfacesOf(subject)),
];
