import type { TypeHint } from '../../../../php/ast';
import { NotEvaluated } from '../../../errors';
import { method, methodTable } from '../../../library/define';
import type { NativeClass } from '../../../native';
import { PhpObject, type NativeState } from '../../../value';

const NAMED_TYPE = 'ReflectionNamedType';
const BUILT_IN = /^(?:int|float|string|bool|true|false|null|array|iterable|object|mixed)$/;

class NamedType implements NativeState {
  constructor(
    readonly name: string,
    readonly isNullable: boolean,
  ) {}

  copy(): NativeState {
    return this;
  }
}

export function typeReflector({ names, hasIntersection }: Omit<TypeHint, 'start' | 'end'>): PhpObject {
  const [name = 'null', other] = names.filter((each) => each !== 'null');
  if (other !== undefined || hasIntersection)
    throw new NotEvaluated('Union and intersection types cannot be reflected.');
  return new PhpObject(NAMED_TYPE, new NamedType(name, names.includes('null') && name !== 'null'));
}

function typeIn({ native }: PhpObject): NamedType {
  if (native instanceof NamedType) return native;
  throw new NotEvaluated(`This ${NAMED_TYPE} was not constructed.`);
}

export const reflectionNamedType: NativeClass = {
  name: NAMED_TYPE,
  parent: 'ReflectionType',
  methods: methodTable(NAMED_TYPE, [
    method('getName', {}, (self) => typeIn(self).name),
    method('isBuiltin', {}, (self) => BUILT_IN.test(typeIn(self).name)),
    method('allowsNull', {}, (self) => typeIn(self).isNullable || /^(?:mixed|null)$/.test(typeIn(self).name)),
    method('__toString', {}, (self) => `${typeIn(self).isNullable ? '?' : ''}${typeIn(self).name}`),
  ]),
};
