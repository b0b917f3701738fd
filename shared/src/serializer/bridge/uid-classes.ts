/** Symfony's UUIDs and ULIDs, as far as parsing and printing go. */
import { byteLength, fromBytes, toBytes } from '../../runtime/bytes';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import { method, methodTable, staticMethod } from '../../runtime/library/define';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import { PhpObject } from '../../runtime/value';

export const UID = 'Symfony\\Component\\Uid\\';
export const UUID_VERSIONS = ['1', '3', '4', '5', '6', '7', '8'];

interface Notation {
  readonly digits: string;
  readonly length: number;
}

const HEX = { digits: '0123456789abcdef', length: 32 };
const BASE32 = { digits: '0123456789ABCDEFGHJKMNPQRSTVWXYZ', length: 26 };
const BASE58 = { digits: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz', length: 22 };
const RFC_4122 = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const LARGEST = 2n ** 128n - 1n;

function decode(text: string, { digits, length }: Notation): bigint | undefined {
  const values = Array.from(text, (digit) => digits.indexOf(digit));
  if (values.length !== length || values.includes(-1)) return undefined;
  const bits = values.reduce((sum, value) => sum * BigInt(digits.length) + BigInt(value), 0n);
  return bits <= LARGEST ? bits : undefined;
}

function encode(bits: bigint, { digits, length }: Notation): string {
  const base = BigInt(digits.length);
  return Array.from(
    { length },
    (_, index) => digits[Number((bits / base ** BigInt(length - 1 - index)) % base)],
  ).join('');
}

function rfc4122(bits: bigint): string {
  return encode(bits, HEX).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The 128 bits of a text in any of the notations. */
function bitsOf(text: string): bigint | undefined {
  if (RFC_4122.test(text)) return BigInt(`0x${text.replaceAll('-', '')}`);
  if (byteLength(text) === 16) return BigInt(`0x${toBytes(text).toString('hex')}`);
  return decode(text.toUpperCase(), BASE32) ?? decode(text, BASE58);
}

function mostSpecificClass(family: string, bits: bigint): string {
  if (bits === 0n || bits === LARGEST) return `${bits ? 'Max' : 'Nil'}${family}`;
  const [, version = ''] = /^.{14}(.).{4}[89ab]/.exec(rfc4122(bits)) ?? [];
  return family === 'Uuid' && UUID_VERSIONS.includes(version) ? `UuidV${version}` : family;
}

function initialize(uid: PhpObject, family: 'Uuid' | 'Ulid', bits: bigint | undefined): PhpObject {
  const version = /\\UuidV(\d)$/.exec(uid.className)?.[1];
  if (bits === undefined || (version && mostSpecificClass(family, bits) !== `UuidV${version}`)) {
    throw new PhpThrow(
      'InvalidArgumentException',
      `Invalid ${family.toUpperCase()}${version ? `v${version}` : ''}.`,
    );
  }
  uid.properties.set('uid', family === 'Uuid' ? rfc4122(bits) : encode(bits, BASE32));
  return uid;
}

function textOf({ properties }: PhpObject): string {
  const text = properties.get('uid');
  if (typeof text !== 'string') throw new NotEvaluated('the UID has no value');
  return text;
}

function printer(name: string, print: (bits: bigint) => string): ReturnType<typeof method> {
  return method(name, {}, (self) => print(bitsOf(textOf(self)) ?? 0n));
}

function familyClasses(family: 'Uuid' | 'Ulid', variants: readonly string[]): NativeClass[] {
  const name = UID + family;
  const fromString = staticMethod('fromString', { uid: p.string }, (calledClass, { uid }) => {
    const bits = bitsOf(uid);
    const className =
      calledClass === name && bits !== undefined ? UID + mostSpecificClass(family, bits) : calledClass;
    return initialize(new PhpObject(className), family, bits);
  });
  const construct = method('__construct', { uid: p.optional(p.string, '') }, (self, { uid }) => {
    if (uid === '') throw new NotEvaluated('a new UID is random');
    return initialize(self, family, uid.length === (family === 'Uuid' ? 36 : 26) ? bitsOf(uid) : undefined);
  });
  return [
    {
      name,
      parent: `${UID}AbstractUid`,
      methods: methodTable(name, [construct]),
      staticMethods: methodTable(name, [fromString]),
    },
    ...[`Nil${family}`, `Max${family}`, ...variants].map((variant) => ({
      name: UID + variant,
      parent: name,
    })),
  ];
}

export const uidClasses: readonly NativeClass[] = [
  {
    name: `${UID}AbstractUid`,
    interfaces: ['JsonSerializable', 'Stringable'],
    methods: methodTable(`${UID}AbstractUid`, [
      ...['__toString', 'toString', 'jsonSerialize'].map((name) => method(name, {}, textOf)),
      printer('toRfc4122', rfc4122),
      printer('toBase32', (bits) => encode(bits, BASE32)),
      printer('toBase58', (bits) => encode(bits, BASE58)),
      printer('toHex', (bits) => `0x${encode(bits, HEX)}`),
      printer('toBinary', (bits) => fromBytes(Buffer.from(encode(bits, HEX), 'hex'))),
      method(
        'equals',
        { other: p.mixed },
        (self, { other }) => other instanceof PhpObject && other.properties.get('uid') === textOf(self),
      ),
    ]),
  },
  ...familyClasses(
    'Uuid',
    UUID_VERSIONS.map((version) => `UuidV${version}`),
  ),
  ...familyClasses('Ulid', []),
];
