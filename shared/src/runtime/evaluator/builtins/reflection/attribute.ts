import { isSameName, withoutLeadingBackslash } from '../../../../php/names';
import type { Attribute, ClassSummary, Declared } from '../../../../php/summary';
import { NotEvaluated } from '../../../errors';
import { method, methodTable, type Method } from '../../../library/define';
import { int, maybe, optional, string } from '../../../library/parameters';
import type { NativeCall, NativeClass } from '../../../native';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from '../../../value';
import { callerOf } from '../../calls/callee';
import { construct } from '../../calls/methods';
import { Frame } from '../../frame';
import { reflected } from './reflector';

const ATTRIBUTE = 'ReflectionAttribute';
const IS_INSTANCEOF = 2;

export const TARGETS = { class: 1n, property: 8n };
const REPEATABLE = 64n;

/** A class or member, and the class or trait that holds its text. */
interface Bearer {
  readonly summary: Declared;
  readonly source: ClassSummary;
}

class WrittenAttribute implements NativeState {
  constructor(
    readonly attribute: Attribute,
    /** The flags that its class must allow. */
    readonly needs: bigint,
    readonly frame: Frame,
  ) {}

  copy(): NativeState {
    return this;
  }
}

function attributesOf({ attributes }: Declared): Attribute[] {
  return attributes.filter(({ spelling }) => spelling === 'attribute');
}

function isNamed({ name }: Attribute, wanted: string): boolean {
  return isSameName(name.resolved, withoutLeadingBackslash(wanted));
}

export function getAttributes(
  target: bigint,
  bearerOf: (self: PhpObject, call: NativeCall) => Bearer,
): Method<PhpObject> {
  return method('getAttributes', { name: maybe(string), flags: optional(int, 0) }, (self, args, call) => {
    const { summary, source } = bearerOf(self, call);
    const { machine } = callerOf(call);
    const frame = new Frame(machine, { file: source.file, source, self: reflected(self, call) });
    const all = attributesOf(summary);
    const wanted = all.filter(
      (attribute) =>
        args.name === null ||
        isNamed(attribute, args.name) ||
        (args.flags === IS_INSTANCEOF && machine.classes.requireIsA(attribute.name.resolved, args.name)),
    );
    return PhpArray.list(
      wanted.map((attribute) => {
        const isRepeated = all.some(
          (other) => other !== attribute && isNamed(other, attribute.name.resolved),
        );
        const needs = isRepeated ? target | REPEATABLE : target;
        return new PhpObject(ATTRIBUTE, new WrittenAttribute(attribute, needs, frame));
      }),
    );
  });
}

function writtenIn({ native }: PhpObject): WrittenAttribute {
  if (native instanceof WrittenAttribute && native.attribute.complete) return native;
  throw new NotEvaluated('This attribute cannot be read.');
}

function argumentsOf({ attribute, frame }: WrittenAttribute): PhpArray {
  return PhpArray.from(
    attribute.arguments.map(({ name, value }, index) => [name ?? BigInt(index), frame.value(value)]),
  );
}

function newInstance(written: WrittenAttribute): PhpValue {
  const { attribute, needs, frame } = written;
  const attributeClass = frame.machine.classes.require(attribute.name.resolved);
  const source = attributeClass.info?.summary;
  const marker = source && attributesOf(source).find((each) => isNamed(each, 'Attribute'));
  const flags = marker?.arguments[0]?.value;
  const allowed = flags
    ? new Frame(frame.machine, { file: source?.file, source, self: attributeClass }).value(flags)
    : REPEATABLE - 1n;
  if (!marker || typeof allowed !== 'bigint' || (allowed & needs) !== needs)
    throw new NotEvaluated(`${attributeClass.name} is not known to be allowed as an attribute here.`);
  const entries = [...argumentsOf(written)];
  const args = {
    positional: entries.flatMap(([key, value]) => (typeof key === 'string' ? [] : [value])),
    named: new Map(entries.flatMap(([key, value]) => (typeof key === 'string' ? [[key, value]] : []))),
  };
  return construct(attributeClass, () => args, new Frame(frame.machine, { strictTypes: frame.strictTypes }));
}

export const reflectionAttribute: NativeClass = {
  name: ATTRIBUTE,
  constants: new Map([['IS_INSTANCEOF', BigInt(IS_INSTANCEOF)]]),
  methods: methodTable(ATTRIBUTE, [
    method('getName', {}, (self) => writtenIn(self).attribute.name.resolved),
    method('getArguments', {}, (self) => argumentsOf(writtenIn(self))),
    method('newInstance', {}, (self) => newInstance(writtenIn(self))),
  ]),
};
