import { declarationOf, type MemberMapping } from '../../metadata/declaration';
import { asText } from '../../metadata/declared-values';
import { virtualPropertyName } from '../../metadata/naming';
import { type Rule, whenSome } from '../rule';
import { labelOf, mappedMembers } from '../subjects/mapped-members';

export const virtualPropertyShadowed: Rule = {
  code: 'virtual-property-shadowed',
  severity: 'warning',
  what: 'A virtual property that has the same name as a real property, or as a later virtual one.',
  why: "JMS keeps one property for each name, whatever their serialized names are. A method's name counts without `get`, so `$name` replaces `getName()`.",
  example: {
    language: 'php',
    wrong: "public $name;\n\n#[VirtualProperty, SerializedName('label')]\npublic function getName() {}",
    right:
      "public $name;\n\n#[VirtualProperty(name: 'label'), SerializedName('label')]\npublic function getName() {}",
  },
  check: whenSome(
    mappedMembers,
    ({ member, property }) => !property && (member.kind === 'virtual' || member.kind === 'expression'),
    function* (members) {
      for (const { owner, member } of members) {
        const name = internalName(member);
        const winner = owner.metadata?.properties.find(
          (each) => each.name === name && each.className === owner.mapping.className,
        );
        const isLeftOut = declarationOf(member, 'exclude') !== undefined;
        if (!winner || isLeftOut || isSameExpression(member, winner.mapping)) continue;
        if (name === '') {
          // In PHP the missing name is an error of its own.
          const message =
            'Virtual properties without a "name" replace each other, so this one is never serialized. Give each a name.';
          if (owner.mapping.source !== 'php') yield { location: member.nameLocation, message };
          continue;
        }
        const winnerLabel = labelOf(winner.mapping ?? { kind: 'property', name });
        const advice = winner.source.kind === 'property' ? `exclude ${winnerLabel}` : 'remove one';
        yield {
          location: member.nameLocation,
          message: `${winnerLabel} has the same name for JMS, "${name}", and replaces this virtual property, so it is never serialized. Give it another "name", or ${advice}.`,
          related: [{ location: winner.location, message: 'The property that replaces it' }],
        };
      }
    },
  ),
};

/** Classes that serve several PHP versions say everything twice, as an attribute and as an annotation. */
function isSameExpression(a: MemberMapping, b: MemberMapping | undefined): boolean {
  const [first, second] = [a, b].map((member) => declarationOf(member, 'expression'));
  return first !== undefined && second !== undefined && first.spelling !== second.spelling;
}

function internalName(member: MemberMapping): string {
  const written = asText(declarationOf(member, 'name')?.value);
  return written || (member.kind === 'virtual' ? virtualPropertyName(member.name) : member.name);
}
