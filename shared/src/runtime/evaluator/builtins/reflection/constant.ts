import type { Member } from '../../../../php/class-info';
import type { ConstantSummary } from '../../../../php/summary';
import { NotEvaluated } from '../../../errors';
import { method, methodTable } from '../../../library/define';
import type { NativeCall, NativeClass } from '../../../native';
import { PhpArray, type PhpObject } from '../../../value';
import { callerOf } from '../../calls/callee';
import { constantValue } from '../../model/constants';
import { getName, nameIn, reflected, reflector } from './reflector';

/** The constants that the reflected class declares or inherits. */
export function constantMembers(self: PhpObject, call: NativeCall): Member<ConstantSummary>[] {
  const { info, name } = reflected(self, call);
  const { classes } = callerOf(call).machine;
  if (!info || info.builtIn || info.unreadable.some((ancestor) => !classes.find(ancestor))) {
    throw new NotEvaluated(`Not every constant of ${name} is known.`);
  }
  call.host.spend(info.constants.length);
  return info.constants.filter(({ owner, summary }) => owner === info || summary.visibility !== 'private');
}

export function constantsOf(self: PhpObject, call: NativeCall): PhpArray {
  const { machine } = callerOf(call);
  return PhpArray.from(
    constantMembers(self, call).map((member) => [member.name, constantValue(member, machine)]),
  );
}

function memberOf(self: PhpObject, call: NativeCall): Member<ConstantSummary> {
  const member = constantMembers(self, call).find(({ name }) => name === nameIn(self, 'name'));
  if (!member) throw new NotEvaluated('This constant cannot be reflected.');
  return member;
}

export const reflectionConstant: NativeClass = {
  name: 'ReflectionClassConstant',
  methods: methodTable('ReflectionClassConstant', [
    getName,
    method('getValue', {}, (self, _, call) => constantValue(memberOf(self, call), callerOf(call).machine)),
    method('getDeclaringClass', {}, (self) => reflector('ReflectionClass', nameIn(self, 'class'))),
    method('isPublic', {}, (self, _, call) => memberOf(self, call).summary.visibility === 'public'),
  ]),
};
