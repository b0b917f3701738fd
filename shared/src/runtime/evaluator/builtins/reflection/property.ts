import { found, type Member } from '../../../../php/class-info';
import type { PropertySummary } from '../../../../php/summary';
import { NotEvaluated, PhpThrow } from '../../../errors';
import { method, methodTable } from '../../../library/define';
import { bool, mixed, object, string } from '../../../library/parameters';
import type { NativeCall, NativeClass } from '../../../native';
import type { PhpObject, PhpValue } from '../../../value';
import { callerOf } from '../../calls/callee';
import { Frame } from '../../frame';
import { Property } from '../../model/properties';
import type { RuntimeClass } from '../../model/runtime-class';
import { StaticProperty } from '../../model/static-properties';
import type { Reference } from '../../values/reference';
import { hasProperty, objectOrClass } from '../introspection';
import { getAttributes, TARGETS } from './attribute';
import { classToReflect, getName, nameIn, reflect, reflected, reflector } from './reflector';
import { typeReflector } from './type';

const MODIFIERS = new Map(
  Object.entries({ public: 1n, protected: 2n, private: 4n, static: 16n, readonly: 128n }),
);

export function declaringClassOf(subject: RuntimeClass, name: string): string {
  if (!hasProperty(subject, name))
    throw new PhpThrow('ReflectionException', `Property ${subject.name}::$${name} does not exist`);
  return (subject.info && found(subject.info.findProperty(name)))?.owner.name ?? subject.name;
}

function memberOf(self: PhpObject, call: NativeCall): Member<PropertySummary> {
  const { info, name } = reflected(self, call);
  const member = info && found(info.findProperty(nameIn(self, 'name')));
  if (!member) throw new NotEvaluated(`The properties of ${name} cannot be reflected.`);
  return member;
}

function placeIn(target: PhpObject, self: PhpObject, call: NativeCall): Reference {
  const owner = reflected(self, call);
  const frame = new Frame(callerOf(call).machine, { self: owner });
  const { name, static: isStatic } = memberOf(self, call).summary;
  return isStatic ? new StaticProperty(owner, name, frame) : new Property(target, name, frame);
}

function fact(name: string, read: (summary: PropertySummary) => PhpValue): typeof getName {
  return method(name, {}, (self, _, call) => read(memberOf(self, call).summary));
}

export const reflectionProperty: NativeClass = {
  name: 'ReflectionProperty',
  constants: new Map([...MODIFIERS].map(([modifier, flag]) => [`IS_${modifier.toUpperCase()}`, flag])),
  methods: methodTable('ReflectionProperty', [
    method('__construct', { class: objectOrClass, property: string }, (self, args, call) =>
      reflect(self, args.property, declaringClassOf(classToReflect(args.class, call), args.property)),
    ),
    getName,
    method('getDeclaringClass', {}, (self) => reflector('ReflectionClass', nameIn(self, 'class'))),
    fact('isPublic', ({ visibility }) => visibility === 'public'),
    fact('isProtected', ({ visibility }) => visibility === 'protected'),
    fact('isPrivate', ({ visibility }) => visibility === 'private'),
    fact('isStatic', (summary) => summary.static),
    fact('hasType', ({ type }) => type !== undefined),
    fact('getType', ({ type }) => (type ? typeReflector(type) : null)),
    getAttributes(TARGETS.property, memberOf),
    fact('getDocComment', ({ docblock }) => docblock?.text ?? false),
    method('setAccessible', { accessible: bool }, () => null),
    method('getValue', { object }, (self, args, call) => placeIn(args.object, self, call).read()),
    method(
      'isInitialized',
      { object },
      (self, args, call) => placeIn(args.object, self, call).peek() !== undefined,
    ),
    method('setValue', { objectOrValue: object, value: mixed }, (self, args, call) => {
      placeIn(args.objectOrValue, self, call).write(args.value);
      return null;
    }),
  ]),
};

/** The flags that `getProperties` filters by. */
export function modifiersOf(summary: PropertySummary): bigint {
  const flags = [summary.visibility, summary.static && 'static', summary.readonly && 'readonly'];
  return flags.reduce((all, flag) => all | (flag ? (MODIFIERS.get(flag) ?? 0n) : 0n), 0n);
}
