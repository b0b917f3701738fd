/** `Enum` and `MultiEnum`, so that a project's enums work without `vendor/`. */
import { toBool, toInt } from '../../runtime/coercion';
import { strictEquals } from '../../runtime/comparison';
import { method, methodTable, staticMethod, type Method } from '../../runtime/library/define';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import type { PhpArray, PhpObject, PhpValue } from '../../runtime/value';
import { returnError } from '../../serializer/exceptions';
import { ENUM, mapValues, MULTI_ENUM, valueOf, type Enums } from './enums';
import { consistenceError, wrongType } from './errors';

function enumClass(enums: Enums): NativeClass {
  return {
    name: ENUM,
    parent: 'Consistence\\ObjectPrototype',
    properties: new Map([['value', null]]),
    staticMethods: methodTable(ENUM, [
      staticMethod('get', { value: p.mixed }, (self, { value }) => enums.get(self, value)),
      staticMethod('getAvailableValues', {}, (self) => enums.requireDistinct(self, enums.declared(self))),
      staticMethod('getAvailableEnums', {}, (self) =>
        mapValues(enums.available(self), (value) => enums.get(self, value)),
      ),
      staticMethod('isValidValue', { value: p.mixed }, (self, { value }) =>
        enums
          .available(self)
          .values()
          .some((candidate) => strictEquals(candidate, value)),
      ),
      staticMethod('checkValue', { value: p.mixed }, (self, { value }) => {
        enums.check(self, value);
        return null;
      }),
    ]),
    methods: methodTable(ENUM, [
      method('getValue', {}, valueOf),
      method('equalsValue', { value: p.mixed }, (self, { value }) => strictEquals(valueOf(self), value)),
      method('equals', { that: p.instance(ENUM) }, (self, { that }) => {
        enums.requireSameClass(self, that);
        return self === that;
      }),
    ]),
  };
}

function availableBits(enums: Enums, className: string): PhpArray {
  const single = enums.singleClass(className);
  const bits =
    single === undefined
      ? enums.declared(className)
      : mapValues(enums.available(single), (value) => enums.bitFor(className, value));
  for (const bit of enums.requireDistinct(className, bits).values().map(toInt)) {
    if (bit > 0n && (bit & (bit - 1n)) === 0n) continue;
    const message = `Value ${bit} in ${className} is not a power of two, which is needed for MultiEnum to work as expected`;
    throw consistenceError('MultiEnumValueIsNotPowerOfTwoException', message);
  }
  return bits;
}

function checkMask(enums: Enums, className: string, mask: PhpValue): null {
  if (typeof mask !== 'bigint') throw wrongType(enums.interpreter, mask, 'int');
  if (mask < 0n) throw enums.invalid(className, mask);
  for (let bit = 1n; bit <= mask; bit <<= 1n) if (mask & bit) enums.check(className, bit);
  return null;
}

/** Each operation comes in three forms: with another set, with a single enum, and with one bit. */
function setOperations(enums: Enums): Method<PhpObject>[] {
  const operations: Record<string, (self: PhpObject, mask: bigint, other: bigint) => PhpValue> = {
    contains: (_, mask, other) => (mask & other) === other,
    add: ({ className }, mask, other) => enums.get(className, mask | other),
    remove: ({ className }, mask, other) => enums.get(className, mask & ~other),
    intersect: ({ className }, mask, other) => enums.get(className, mask & other),
  };
  return Object.entries(operations).flatMap(([name, operation]) => {
    const apply = (self: PhpObject, other: PhpValue): PhpValue =>
      operation(self, toInt(valueOf(self)), toInt(other));
    return [
      method(name, { that: p.instance(MULTI_ENUM) }, (self, { that }) => {
        enums.requireSameClass(self, that);
        return apply(self, valueOf(that));
      }),
      method(`${name}Enum`, { singleEnum: p.instance(ENUM) }, (self, { singleEnum }, { host }) => {
        const expected = enums.requireSingleClass(self.className);
        if (!host.isInstance(singleEnum, expected)) throw wrongType(host, singleEnum, expected);
        return apply(self, enums.bitFor(self.className, valueOf(singleEnum)));
      }),
      method(`${name}Value`, { value: p.int64 }, (self, { value }) => {
        enums.check(self.className, value);
        return apply(self, value);
      }),
    ];
  });
}

function kept(items: PhpArray, callback: p.Callback): PhpValue[] {
  return items.values().filter((item) => toBool(callback(item)));
}

function multiEnumClass(enums: Enums): NativeClass {
  return {
    name: MULTI_ENUM,
    parent: ENUM,
    interfaces: ['IteratorAggregate'],
    staticMethods: methodTable(MULTI_ENUM, [
      staticMethod('getSingleEnumClass', {}, () => null),
      staticMethod('getAvailableValues', {}, (self) => availableBits(enums, self)),
      staticMethod('checkValue', { value: p.mixed }, (self, { value }) => checkMask(enums, self, value)),
      staticMethod('getMulti', { values: p.rest(p.int64) }, (self, { values }) =>
        enums.fromBits(self, values),
      ),
      staticMethod('getMultiByArray', { values: p.array }, (self, { values }) =>
        enums.fromBits(self, values.values()),
      ),
      staticMethod('getMultiByEnum', { singleEnum: p.instance(ENUM) }, (self, { singleEnum }) =>
        enums.fromSingles(self, [singleEnum]),
      ),
      staticMethod('getMultiByEnums', { singleEnums: p.array }, (self, { singleEnums }) =>
        enums.fromSingles(self, singleEnums.values()),
      ),
      staticMethod('convertValueToSingleEnumValue', { value: p.int64 }, (_, { value }) => value),
      staticMethod(
        'convertSingleEnumValueToValue',
        { singleEnumValue: p.mixed },
        (_, { singleEnumValue }) => {
          if (typeof singleEnumValue === 'bigint') return singleEnumValue;
          throw returnError(`${MULTI_ENUM}::convertSingleEnumValueToValue`, 'int', singleEnumValue);
        },
      ),
    ]),
    methods: methodTable(MULTI_ENUM, [
      method('getValues', {}, (self) => enums.bitsOf(self)),
      method('getEnums', {}, (self) => enums.singlesOf(self)),
      method('getIterator', {}, (self, _, { host }) =>
        host.construct('ArrayIterator', [enums.singlesOf(self)]),
      ),
      method('isEmpty', {}, (self) => valueOf(self) === 0n),
      method('filter', { callback: p.callable }, (self, { callback }) =>
        enums.fromSingles(self.className, kept(enums.singlesOf(self), callback)),
      ),
      method('filterValues', { callback: p.callable }, (self, { callback }) =>
        enums.fromBits(self.className, kept(enums.bitsOf(self), callback)),
      ),
      ...setOperations(enums),
    ]),
  };
}

export function baseClasses(enums: Enums): NativeClass[] {
  return [{ name: 'Consistence\\ObjectPrototype' }, enumClass(enums), multiEnumClass(enums)];
}
