import { declarationOf, type MemberMapping } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import { leakOf } from '../advice/leaks';
import { type Rule, whenSome } from '../rule';
import { mappedClasses } from '../subjects/mapped-classes';

export const duplicatePropertyEntry: Rule = {
  code: 'duplicate-property-entry',
  severity: 'warning',
  what: 'A second `<property>` element for the same property.',
  why: 'JMS reads the first and ignores the others.',
  example: {
    language: 'xml',
    wrong: '<property name="pin" type="string"/>\n<property name="pin" exclude="true"/>',
    right: '<property name="pin" type="string" exclude="true"/>',
  },
  check: whenSome(
    mappedClasses,
    ({ mapping }) => mapping.source === 'xml',
    function* (classes) {
      for (const { mapping, metadata, class: info } of classes) {
        const firsts = new Map<string, MemberMapping>();
        for (const member of mapping.members) {
          if (member.kind !== 'property' || !info?.ownProperties.some(({ name }) => name === member.name))
            continue;
          const first = firsts.get(member.name) ?? member;
          firsts.set(member.name, first);
          if (first === member) continue;
          const leaks =
            asBoolean(declarationOf(member, 'exclude')?.value) &&
            metadata?.properties.some((property) => property.mapping === first);
          yield {
            location: member.nameLocation,
            message: `$${member.name} is already mapped above, so JMS ignores this element.${leakOf(leaks ? [member.name] : [])} Merge the two.`,
            related: [{ location: first.nameLocation, message: 'The element that JMS reads' }],
          };
        }
      }
    },
  ),
};
