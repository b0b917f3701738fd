import { derived } from '../../incremental/derived';
import { keyTrees } from '../../metadata/catalogue/key-tree';
import type { ClassMapping } from '../../metadata/declaration';
import { type ClassInfo, found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { didYouMean } from '../../text/suggest';
import { leakOf } from '../advice/leaks';
import { nearestName } from '../advice/wording';
import { replaceText } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { type ForeignEntry, foreignEntries } from './foreign-entries';

export const unknownProperty: Rule = {
  code: 'unknown-property',
  severity: 'warning',
  what: 'An entry in a mapping file for a property that the class does not have.',
  why: "JMS ignores the entry. Entries go by the PHP property's name, not by the serialized one. An ignored `exclude` leaks the field.",
  example: {
    language: 'yaml',
    wrong: 'properties:\n    bank_account: { exclude: true }',
    right: 'properties:\n    bankAccount: { exclude: true }',
  },
  check: whenAny(foreignEntries, function* (entries) {
    for (const entry of entries) {
      const { owner, info, member, excludes } = entry;
      if (info.findProperty(member.name).status === 'found') continue;
      const suggestion = nearestName(member.name, unmappedProperties(owner.mapping, info));
      const leaked = owner.metadata?.properties.filter(({ name }) => excludes && name === suggestion) ?? [];
      const advice = suggestion === undefined ? adviceFor(entry) : didYouMean(suggestion);
      yield {
        location: member.nameLocation,
        message: `${shortName(info.name)} declares no property ${member.name.startsWith('$') ? `named "${member.name}"` : `$${member.name}`}, so JMS ignores this entry.${leakOf(leaked.map(({ name }) => name))}${advice}`,
        fixes: () => replaceText(member.nameLocation, suggestion),
      };
    }
  }),
};

const mappedNames = derived(({ members }: ClassMapping) => new Set(members.map(({ name }) => name)));

function unmappedProperties(mapping: ClassMapping, info: ClassInfo): string[] {
  const mapped = mappedNames(mapping);
  return info.ownProperties.map(({ name }) => name).filter((name) => !mapped.has(name));
}

function adviceFor({ info, member, owner, excludes }: ForeignEntry): string {
  const lostItsIndent =
    keyTrees.yaml.property.children.has(member.name) &&
    owner.mapping.faults.some((fault) => fault.member === member.name && fault.kind === 'invalid-value');
  if (lostItsIndent) return ' As an option, it must be indented below its property.';
  const getter = found(info.findMethod(`get${member.name}`));
  const isVirtual = owner.mapping.members.some(
    ({ kind, name }) => kind !== 'property' && name === getter?.name,
  );
  if (getter && !excludes) {
    return isVirtual
      ? ` Move its options to the virtual property ${getter.name}.`
      : ` To serialize ${getter.name}(), make it a virtual property.`;
  }
  return info.unreadable.length > 0
    ? " If it is inherited, map it in its own class's file."
    : ' Remove the entry.';
}
