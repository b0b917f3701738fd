import { found } from '../../php/class-info';
import { locate } from '../../text/span';
import { leakOf } from '../advice/leaks';
import { type Rule, whenAny } from '../rule';
import { type ForeignEntry, foreignEntries } from './foreign-entries';
import { holdsAlready } from './holds-already';

export const inheritedPropertyMappedInChild: Rule = {
  code: 'inherited-property-mapped-in-child',
  severity: 'warning',
  what: "An entry in a class's mapping file for a property that a parent class declares.",
  why: 'JMS maps each property in the class that declares it, and ignores the entry. An ignored `exclude` leaks the field. An entry that only repeats the mapping of the parent is a hint.',
  example: {
    language: 'yaml',
    wrong: '# Bun.yml\nApp\\Bun:\n    properties:\n        costCents: { exclude: true }',
    right: '# Ware.yml\nApp\\Ware:\n    properties:\n        costCents: { exclude: true }',
  },
  check: whenAny(foreignEntries, function* (entries) {
    for (const entry of entries) {
      const { owner, info, member, excludes } = entry;
      const inherited = found(info.findProperty(member.name));
      if (!inherited) continue;
      const leaks = excludes && owner.metadata?.properties.some(({ name }) => name === member.name);
      const declaredAt = locate(inherited.source.file.path, inherited.summary.nameSpan);
      const isHarmless = changesNothing(entry);
      const advice = isHarmless
        ? " That class's mapping says the same, so remove it."
        : `${leakOf(leaks ? [member.name] : [])} Map it in that class's mapping.`;
      yield {
        location: member.nameLocation,
        message: `$${member.name} is declared by ${inherited.owner.name}, so JMS ignores this entry.${advice}`,
        severity: isHarmless ? 'hint' : 'warning',
        related: inherited.owner.builtIn ? [] : [{ location: declaredAt, message: 'The declaration' }],
      };
    }
  }),
};

function changesNothing({ owner: { metadata }, member, excludes }: ForeignEntry): boolean {
  if (excludes) return metadata?.omitted.some(({ name }) => name === member.name) ?? false;
  const property = metadata?.properties.find(({ name }) => name === member.name);
  return property !== undefined && holdsAlready(member.declarations, property);
}
