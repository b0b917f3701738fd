import { NotEvaluated } from '../../errors';
import type { NativeClass, NativeMethod } from '../../native';
import type { PhpValue } from '../../value';
import { BuiltInArguments } from './arguments';

const CHILDREN = {
  Error: ['TypeError', 'ValueError', 'ArithmeticError', 'AssertionError', 'UnhandledMatchError'],
  TypeError: ['ArgumentCountError'],
  ArithmeticError: ['DivisionByZeroError'],
  Exception: ['LogicException', 'RuntimeException', 'JsonException', 'ReflectionException'],
  LogicException: [
    'BadFunctionCallException',
    'DomainException',
    'InvalidArgumentException',
    'LengthException',
    'OutOfRangeException',
  ],
  BadFunctionCallException: ['BadMethodCallException'],
  RuntimeException: [
    'OutOfBoundsException',
    'OverflowException',
    'RangeException',
    'UnderflowException',
    'UnexpectedValueException',
  ],
};

const CONSTRUCTOR = new Map([
  ['message', ['string']],
  ['code', ['int']],
  ['previous', ['Throwable', 'null']],
]);

function getter(property: string): NativeMethod {
  return (self) => self.properties.get(property) ?? null;
}

const callStack: NativeMethod = () => {
  throw new NotEvaluated("An exception's file, line and trace are not known.");
};

function root(name: string): NativeClass {
  const parameters = [...CONSTRUCTOR.keys()];
  const construct: NativeMethod = (self, call) => {
    const args = new BuiltInArguments(`${name}::__construct`, parameters, call);
    [...CONSTRUCTOR].forEach(([property, types], position) => {
      const value = args.has(position) ? args.typed(position, ...types) : null;
      // PHP leaves a subclass's default code alone when it is given 0.
      if (value !== null && value !== 0n) self.properties.set(property, value);
    });
    return null;
  };
  return {
    name,
    interfaces: ['Throwable', 'Stringable'],
    complete: true,
    properties: new Map<string, PhpValue>([
      ['message', ''],
      ['code', 0n],
      ['previous', null],
    ]),
    parameters: new Map([['__construct', parameters]]),
    methods: new Map([
      ['__construct', construct],
      ['getmessage', getter('message')],
      ['getcode', getter('code')],
      ['getprevious', getter('previous')],
      ...['getfile', 'getline', 'gettrace', 'gettraceasstring', '__tostring'].map(
        (method): [string, NativeMethod] => [method, callStack],
      ),
    ]),
  };
}

export const exceptionClasses: readonly NativeClass[] = [
  root('Exception'),
  root('Error'),
  ...Object.entries(CHILDREN).flatMap(([parent, names]) =>
    names.map((name) => ({ name, parent, complete: true })),
  ),
];
