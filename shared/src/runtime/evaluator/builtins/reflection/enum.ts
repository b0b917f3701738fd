import { PhpThrow } from '../../../errors';
import { method, methodTable } from '../../../library/define';
import { string } from '../../../library/parameters';
import type { NativeCall, NativeClass } from '../../../native';
import { PhpArray, type PhpObject } from '../../../value';
import { callerOf } from '../../calls/callee';
import { enumCases } from '../../model/constants';
import { objectOrClass } from '../introspection';
import { classToReflect, nameIn, reflect, reflected, reflector } from './reflector';
import { typeReflector } from './type';

function casesOf(self: PhpObject, call: NativeCall): Map<string, PhpObject> {
  return new Map(
    enumCases(reflected(self, call), callerOf(call).machine).map((enumCase) => [
      nameIn(enumCase, 'name'),
      enumCase,
    ]),
  );
}

function backingTypeOf(self: PhpObject, call: NativeCall): string | undefined {
  return reflected(self, call).info?.summary.backingType;
}

function caseReflector(self: PhpObject, name: string, call: NativeCall): PhpObject {
  return reflector(
    backingTypeOf(self, call) ? 'ReflectionEnumBackedCase' : 'ReflectionEnumUnitCase',
    name,
    nameIn(self, 'name'),
  );
}

function reflectedCase(self: PhpObject, call: NativeCall): PhpObject | null {
  return casesOf(self, call).get(nameIn(self, 'name')) ?? null;
}

export const enumReflectors: readonly NativeClass[] = [
  {
    name: 'ReflectionEnum',
    parent: 'ReflectionClass',
    methods: methodTable('ReflectionEnum', [
      method('__construct', { objectOrClass }, (self, args, call) => {
        const { name, isEnum } = classToReflect(args.objectOrClass, call);
        if (!isEnum) throw new PhpThrow('ReflectionException', `Class "${name}" is not an enum`);
        return reflect(self, name);
      }),
      method('isBacked', {}, (self, _, call) => backingTypeOf(self, call) !== undefined),
      method('getBackingType', {}, (self, _, call) => {
        const type = backingTypeOf(self, call);
        return type ? typeReflector({ names: [type], hasIntersection: false }) : null;
      }),
      method('hasCase', { name: string }, (self, { name }, call) => casesOf(self, call).has(name)),
      method('getCases', {}, (self, _, call) =>
        PhpArray.list([...casesOf(self, call).keys()].map((name) => caseReflector(self, name, call))),
      ),
      method('getCase', { name: string }, (self, { name }, call) => {
        if (casesOf(self, call).has(name)) return caseReflector(self, name, call);
        throw new PhpThrow('ReflectionException', `Case ${nameIn(self, 'name')}::${name} does not exist`);
      }),
    ]),
  },
  {
    name: 'ReflectionEnumUnitCase',
    parent: 'ReflectionClassConstant',
  },
  {
    name: 'ReflectionEnumBackedCase',
    parent: 'ReflectionEnumUnitCase',
    methods: methodTable('ReflectionEnumBackedCase', [
      method(
        'getBackingValue',
        {},
        (self, _, call) => reflectedCase(self, call)?.properties.get('value') ?? null,
      ),
    ]),
  },
];
