import { faultFrom } from '../files/meant-keys';
import { replaceText } from '../fixes/replace';
import { type Rule, whenSome } from '../rule';
import { mappedMembers } from '../subjects/mapped-members';
import { adviceFor, failureOf } from './calls';

export const missingVirtualMethod: Rule = {
  code: 'missing-virtual-method',
  severity: 'error',
  what: 'A virtual property whose method does not exist, is not public or needs arguments.',
  why: "JMS throws when it serializes the class. In YAML the key is the method's whole name.",
  example: {
    language: 'yaml',
    wrong: 'virtual_properties:\n    capacity: ~',
    right: 'virtual_properties:\n    getCapacity: ~',
  },
  check: whenSome(
    mappedMembers,
    ({ member }) => member.kind === 'virtual',
    function* (members) {
      for (const { owner, member, serialized } of members) {
        if (!owner.class) continue;
        if (owner.mapping.faults.some((each) => each.member === member.name && faultFrom(each, owner)))
          continue;
        const checkedOnLoad = owner.mapping.source === 'yaml';
        const failure = failureOf(owner.class, member.name, { argumentCount: 0, checkedOnLoad });
        if (!failure || !(serialized || (checkedOnLoad && failure.isMissing))) continue;
        const { cause, suggestion, isMissing } = failure;
        const advice = isMissing
          ? adviceFor(failure)
          : ' A virtual property needs a public method without arguments.';
        const isTaken = owner.mapping.members.some(({ name }) => name === suggestion);
        yield {
          location: member.nameLocation,
          message: `${cause}, so JMS throws.${advice}`,
          fixes: () => (isTaken ? [] : replaceText(member.nameLocation, suggestion)),
        };
      }
    },
  ),
};
