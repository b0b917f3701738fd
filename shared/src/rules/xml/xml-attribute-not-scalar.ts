import { declarationOf } from '../../metadata/declaration';
import { soleTypeName } from '../../php/type-hints';
import type { Project } from '../../project/project';
import { lookUpType } from '../../types/lookup';
import { type Rule, whenAny } from '../rule';
import { nameOf } from '../subjects/declarations';
import { labelOf, type MappedMember, mappedMembers, typeOfValueRead } from '../subjects/mapped-members';
import { plainClass } from '../subjects/plain-class';

export const xmlAttributeNotScalar: Rule = {
  code: 'xml-attribute-not-scalar',
  severity: 'error',
  what: 'An array or object as an XML attribute or XML value, or an attribute map that is not an array.',
  why: 'An attribute and a value hold text only, so JMS throws when it writes XML.',
  example: {
    language: 'php',
    wrong: "#[XmlAttribute, Type('array<string>')]",
    right: "#[XmlList(entry: 'seal'), Type('array<string>')]",
  },
  check: whenAny(mappedMembers, function* (members, file) {
    for (const holder of members) {
      const { member, property } = holder;
      if (!property || property.unknown) continue;
      const { attribute, value, attributeMap } = property.xml;
      if (!attribute && !value && !attributeMap) continue;
      const declaration = declarationOf(
        member,
        attribute ? 'xmlAttribute' : value ? 'xmlValue' : 'xmlAttributeMap',
      );
      const cause = attribute || value ? whyNoText(file.project, holder) : whyNoArray(holder);
      if (!declaration || !cause) continue;
      yield {
        location: declaration.name,
        message: `${labelOf(member)} is ${cause}, so JMS throws when it writes XML. Remove "${nameOf(declaration)}", or change the type.`,
      };
    }
  }),
};

function whyNoText(project: Project, holder: MappedMember): string | undefined {
  const name =
    holder.property?.type?.name ?? (soleTypeName(typeOfValueRead(holder)) === 'array' ? 'array' : undefined);
  if (name === undefined) return undefined;
  const lookup = lookUpType(project, name);
  if (lookup.kind === 'built-in' && lookup.type.family === 'collection') return 'a collection and not text';
  const summary = plainClass(project, name)?.summary;
  return summary?.kind === 'class' && !summary.abstract ? 'an object and not text' : undefined;
}

function whyNoArray(holder: MappedMember): string | undefined {
  const declared = soleTypeName(typeOfValueRead(holder));
  return declared !== undefined && !['array', 'iterable', 'mixed'].includes(declared)
    ? 'no array'
    : undefined;
}
