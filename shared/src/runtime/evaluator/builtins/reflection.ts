import { namespaceOf, shortName } from '../../../php/names';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeCall, NativeClass, NativeMethod } from '../../native';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { callerOf } from '../calls/callee';
import { Frame, type Machine } from '../frame';
import { classConstant, constantValue, enumCases } from '../model/constants';
import { instantiate } from '../model/objects';
import { Property } from '../model/properties';
import type { RuntimeClass } from '../model/runtime-class';
import { BuiltInArguments } from './arguments';
import { hasMethod, hasProperty } from './introspection';

// A reflector keeps what it reflects in its `name` and `class` properties, as PHP's do.

function reflector(className: string, name: string, owner?: string): PhpObject {
  const object = new PhpObject(className);
  object.properties.set('name', name);
  if (owner !== undefined) object.properties.set('class', owner);
  return object;
}

function text(self: PhpObject, property: string): string {
  const value = self.properties.get(property);
  if (typeof value !== 'string') throw new NotEvaluated(`This ${self.className} was not constructed.`);
  return value;
}

function reflectedClass(call: NativeCall): RuntimeClass {
  const name = new BuiltInArguments('ReflectionClass::__construct', ['objectOrClass'], call).className(0);
  const { classes } = callerOf(call).machine;
  if (classes.isMissing(name)) throw new PhpThrow('ReflectionException', `Class "${name}" does not exist`);
  return classes.require(name);
}

function constructAs(self: PhpObject, built: PhpObject): null {
  for (const [key, value] of built.properties) self.properties.set(key, value);
  return null;
}

type ClassMethod = (
  subject: RuntimeClass,
  args: BuiltInArguments,
  machine: Machine,
  call: NativeCall,
) => PhpValue;

function classMethods(
  owner: string,
  methods: Readonly<Record<string, ClassMethod>>,
): [string, NativeMethod][] {
  return Object.entries(methods).map(([name, run]) => [
    name.toLowerCase(),
    (self, call) => {
      const { machine } = callerOf(call);
      return run(
        machine.classes.require(text(self, 'name')),
        new BuiltInArguments(`${owner}::${name}`, ['name'], call),
        machine,
        call,
      );
    },
  ]);
}

function constantsOf(subject: RuntimeClass, machine: Machine): PhpArray {
  const { info } = subject;
  if (!info || info.unreadable.length > 0)
    throw new NotEvaluated(`Not every constant of ${subject.name} is known.`);
  const inherits = info.constants.filter(
    ({ owner, summary }) => owner.name === info.name || summary.visibility !== 'private',
  );
  return PhpArray.from(inherits.map((member) => [member.name, constantValue(member, machine)]));
}

function propertyReflector(subject: RuntimeClass, name: string): PhpObject {
  if (!hasProperty(subject, name))
    throw new PhpThrow('ReflectionException', `Property ${subject.name}::$${name} does not exist`);
  const slot = subject.slots.get(name);
  if (!slot) throw new NotEvaluated('Reflection of a static property is not supported.');
  return reflector('ReflectionProperty', name, slot.owner.name);
}

function caseReflector(subject: RuntimeClass, name: string): PhpObject {
  return reflector(
    subject.info?.summary.backingType ? 'ReflectionEnumBackedCase' : 'ReflectionEnumUnitCase',
    name,
    subject.name,
  );
}

function caseNames(subject: RuntimeClass, machine: Machine): string[] {
  return enumCases(subject, machine).map((enumCase) => text(enumCase, 'name'));
}

const getName: [string, NativeMethod] = ['getname', (self) => text(self, 'name')];

const reflectionClass: NativeClass = {
  name: 'ReflectionClass',
  methods: new Map<string, NativeMethod>([
    ['__construct', (self, call) => constructAs(self, reflector(self.className, reflectedClass(call).name))],
    getName,
    ...classMethods('ReflectionClass', {
      getShortName: ({ name }) => shortName(name),
      getNamespaceName: ({ name }) => namespaceOf(name),
      getParentClass: ({ parent }) => (parent ? reflector('ReflectionClass', parent.name) : false),
      isEnum: ({ isEnum }) => isEnum,
      isInterface: (subject, _, { classes }) => classes.kindOf(subject) === 'interface',
      isSubclassOf: ({ name }, args, { classes }) =>
        classes.require(args.string(0)).name !== name && classes.requireIsA(name, args.string(0)),
      implementsInterface: ({ name }, args, { classes }) => classes.requireIsA(name, args.string(0)),
      hasMethod: (subject, args) => hasMethod(subject, args.string(0), new PhpObject(subject.name)),
      hasProperty: (subject, args) => hasProperty(subject, args.string(0)),
      getProperty: (subject, args) => propertyReflector(subject, args.string(0)),
      hasConstant: (subject, args, machine) => constantsOf(subject, machine).has(args.string(0)),
      getConstant: (subject, args, machine) => {
        const value = constantsOf(subject, machine).get(args.string(0));
        return value === undefined ? false : value;
      },
      getConstants: (subject, args, machine) => {
        if (args.has(0)) throw new NotEvaluated('Filtering constants is not supported.');
        return constantsOf(subject, machine);
      },
      newInstance: ({ name }, _, machine, call) => machine.construct(name, call.args),
      newInstanceWithoutConstructor: (subject, _, machine) => instantiate(subject, machine),
    }),
  ]),
};

const reflectionEnum: NativeClass = {
  name: 'ReflectionEnum',
  parent: 'ReflectionClass',
  methods: new Map<string, NativeMethod>([
    [
      '__construct',
      (self, call) => {
        const { name, isEnum } = reflectedClass(call);
        if (!isEnum) throw new PhpThrow('ReflectionException', `Class "${name}" is not an enum`);
        return constructAs(self, reflector(self.className, name));
      },
    ],
    ...classMethods('ReflectionEnum', {
      isBacked: ({ info }) => info?.summary.backingType !== undefined,
      getBackingType: ({ info }) =>
        info?.summary.backingType ? reflector('ReflectionNamedType', info.summary.backingType) : null,
      hasCase: (subject, args, machine) => caseNames(subject, machine).includes(args.string(0)),
      getCases: (subject, _, machine) =>
        PhpArray.list(caseNames(subject, machine).map((name) => caseReflector(subject, name))),
      getCase: (subject, args, machine) => {
        const name = args.string(0);
        if (caseNames(subject, machine).includes(name)) return caseReflector(subject, name);
        throw new PhpThrow('ReflectionException', `Case ${subject.name}::${name} does not exist`);
      },
    }),
  ]),
};

const caseValue: NativeMethod = (self, call) => {
  const { machine } = callerOf(call);
  return classConstant(
    machine.classes.require(text(self, 'class')),
    text(self, 'name'),
    'reflection',
    machine,
  );
};

const backingValue: NativeMethod = (self, call) => {
  const enumCase = caseValue(self, call);
  return enumCase instanceof PhpObject ? (enumCase.properties.get('value') ?? null) : null;
};

function reflectedProperty(self: PhpObject, call: NativeCall): Property {
  const { machine } = callerOf(call);
  const object = new BuiltInArguments('ReflectionProperty', ['object'], call).object(0);
  return new Property(
    object,
    text(self, 'name'),
    new Frame(machine, { self: machine.classes.require(text(self, 'class')) }),
  );
}

const reflectionProperty: NativeClass = {
  name: 'ReflectionProperty',
  methods: new Map<string, NativeMethod>([
    [
      '__construct',
      (self, call) =>
        constructAs(self, propertyReflector(reflectedClass(call), call.host.stringify(call.args[1] ?? null))),
    ],
    getName,
    ['setaccessible', () => null],
    ['getvalue', (self, call) => reflectedProperty(self, call).read()],
    ['isinitialized', (self, call) => reflectedProperty(self, call).peek() !== undefined],
    [
      'setvalue',
      (self, call) => {
        reflectedProperty(self, call).write(call.args[1] ?? null);
        return null;
      },
    ],
  ]),
};

export const reflectionClasses: readonly NativeClass[] = [
  reflectionClass,
  reflectionEnum,
  reflectionProperty,
  { name: 'ReflectionObject', parent: 'ReflectionClass' },
  { name: 'ReflectionNamedType', methods: new Map([getName, ['__tostring', getName[1]]]) },
  { name: 'ReflectionEnumUnitCase', methods: new Map([getName, ['getvalue', caseValue]]) },
  {
    name: 'ReflectionEnumBackedCase',
    parent: 'ReflectionEnumUnitCase',
    methods: new Map([['getbackingvalue', backingValue]]),
  },
];
