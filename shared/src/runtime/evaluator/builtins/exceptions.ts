import { NotEvaluated } from '../../errors';
import { method, methodTable } from '../../library/define';
import { instance, int64, maybe, optional, string } from '../../library/parameters';
import type { NativeClass, NativeMethod } from '../../native';
import type { PhpValue } from '../../value';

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

const SIGNATURE = {
  message: optional(string, ''),
  code: optional(int64, 0n),
  previous: maybe(instance('Throwable')),
};

/** What is not given leaves the default of a subclass alone. */
const construct = method('__construct', SIGNATURE, (self, { message, code, previous }, call) => {
  if (call.args.length > 0) self.properties.set('message', message);
  if (code !== 0n) self.properties.set('code', code);
  if (previous) self.properties.set('previous', previous);
  return null;
});

function getter(property: string): NativeMethod {
  return (self) => self.properties.get(property) ?? null;
}

const callStack: NativeMethod = () => {
  throw new NotEvaluated("An exception's file, line and trace are not known.");
};

function root(name: string): NativeClass {
  return {
    name,
    interfaces: ['Throwable', 'Stringable'],
    complete: true,
    properties: new Map<string, PhpValue>([
      ['message', ''],
      ['code', 0n],
      ['previous', null],
    ]),
    parameters: new Map([['__construct', Object.keys(SIGNATURE)]]),
    methods: new Map([
      ...methodTable(name, [construct]),
      ['getmessage', getter('message')],
      ['getcode', getter('code')],
      ['getprevious', getter('previous')],
      ...['getfile', 'getline', 'gettrace', 'gettraceasstring', '__tostring'].map(
        (lower): [string, NativeMethod] => [lower, callStack],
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
