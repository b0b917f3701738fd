import { namespaceOf, shortName } from '../../../../php/names';
import { NotEvaluated } from '../../../errors';
import { method, methodTable } from '../../../library/define';
import { array, int64, maybe, mixed, optional, rest, string } from '../../../library/parameters';
import type { NativeCall, NativeClass } from '../../../native';
import { PhpArray, type PhpObject, type PhpValue } from '../../../value';
import { callerOf } from '../../calls/callee';
import { instantiate } from '../../model/objects';
import { allMembers, declarationsOf, hasMethod, hasProperty, objectOrClass } from '../introspection';
import { getAttributes, TARGETS } from './attribute';
import { constantMembers, constantsOf } from './constant';
import { declaringClassOf, modifiersOf } from './property';
import { classToReflect, getName, nameIn, reflect, reflected, reflector } from './reflector';

function propertiesOf(self: PhpObject, filter: bigint | null, call: NativeCall): PhpValue {
  const members = allMembers(declarationsOf(reflected(self, call)), (info) => info.ownProperties);
  const wanted = members.filter(({ summary }) => filter === null || (modifiersOf(summary) & filter) !== 0n);
  call.host.spend(members.length);
  return PhpArray.list(wanted.map(({ name, owner }) => reflector('ReflectionProperty', name, owner.name)));
}

function isA(self: PhpObject, ancestor: string, call: NativeCall): boolean {
  return callerOf(call).machine.classes.requireIsA(nameIn(self, 'name'), classToReflect(ancestor, call).name);
}

export const reflectionClass: NativeClass = {
  name: 'ReflectionClass',
  methods: methodTable('ReflectionClass', [
    method('__construct', { objectOrClass }, (self, args, call) =>
      reflect(self, classToReflect(args.objectOrClass, call).name),
    ),
    getName,
    method('getShortName', {}, (self) => shortName(nameIn(self, 'name'))),
    method('getNamespaceName', {}, (self) => namespaceOf(nameIn(self, 'name'))),
    method('getParentClass', {}, (self, _, call) => {
      const { parent } = reflected(self, call);
      return parent ? reflector('ReflectionClass', parent.name) : false;
    }),
    getAttributes(TARGETS.class, (self, call) => {
      const { info, name } = reflected(self, call);
      if (!info || info.builtIn) throw new NotEvaluated(`The attributes of ${name} are not known.`);
      return { summary: info.summary, source: info.summary };
    }),
    method('isEnum', {}, (self, _, call) => reflected(self, call).isEnum),
    method(
      'isInterface',
      {},
      (self, _, call) => callerOf(call).machine.classes.kindOf(reflected(self, call)) === 'interface',
    ),
    method(
      'isSubclassOf',
      { class: string },
      (self, args, call) =>
        classToReflect(args.class, call) !== reflected(self, call) && isA(self, args.class, call),
    ),
    method('implementsInterface', { interface: string }, (self, args, call) =>
      isA(self, args.interface, call),
    ),
    method('hasMethod', { name: string }, (self, { name }, call) =>
      hasMethod(reflected(self, call), name, true),
    ),
    method('hasProperty', { name: string }, (self, { name }, call) =>
      hasProperty(reflected(self, call), name),
    ),
    method('getProperty', { name: string }, (self, { name }, call) =>
      reflector('ReflectionProperty', name, declaringClassOf(reflected(self, call), name)),
    ),
    method('getProperties', { filter: maybe(int64) }, (self, { filter }, call) =>
      propertiesOf(self, filter, call),
    ),
    method('hasConstant', { name: string }, (self, { name }, call) => constantsOf(self, call).has(name)),
    method('getConstant', { name: string }, (self, { name }, call) => {
      const value = constantsOf(self, call).get(name);
      return value === undefined ? false : value;
    }),
    method('getConstants', { filter: maybe(int64) }, (self, { filter }, call) => {
      if (filter !== null) throw new NotEvaluated('Filtering constants is not supported.');
      return constantsOf(self, call);
    }),
    method('getReflectionConstants', {}, (self, _, call) =>
      PhpArray.list(
        constantMembers(self, call).map(({ name, owner }) =>
          reflector('ReflectionClassConstant', name, owner.name),
        ),
      ),
    ),
    method('newInstance', { args: rest(mixed) }, (self, { args }, { host }) =>
      host.construct(nameIn(self, 'name'), args),
    ),
    method('newInstanceArgs', { args: optional(array, new PhpArray()) }, (self, { args }, { host }) => {
      if (args.keys().some((key) => typeof key === 'string'))
        throw new NotEvaluated('Named arguments are not supported here.');
      return host.construct(nameIn(self, 'name'), args.values());
    }),
    method('newInstanceWithoutConstructor', {}, (self, _, call) =>
      instantiate(reflected(self, call), callerOf(call).machine),
    ),
  ]),
};
