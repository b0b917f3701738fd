import { found } from '../../php/class-info';
import { locate } from '../../text/span';
import { leakOf } from '../advice/leaks';
import { type Rule, whenAny } from '../rule';
import { foreignEntries } from './foreign-entries';

export const inheritedPropertyMappedInChild: Rule = {
  code: 'inherited-property-mapped-in-child',
  severity: 'warning',
  what: "An entry in a class's mapping file for a property that a parent class declares.",
  why: 'JMS maps each property in the class that declares it, and ignores the entry. An ignored `exclude` leaks the field.',
  example: {
    language: 'yaml',
    wrong: '# Bun.yml\nApp\\Bun:\n    properties:\n        costCents: { exclude: true }',
    right: '# Ware.yml\nApp\\Ware:\n    properties:\n        costCents: { exclude: true }',
  },
  check: whenAny(foreignEntries, function* (entries) {
    for (const { owner, info, member, excludes } of entries) {
      const inherited = found(info.findProperty(member.name));
      if (!inherited) continue;
      const leaks = excludes && owner.metadata?.properties.some(({ name }) => name === member.name);
      const declaredAt = locate(inherited.source.file.path, inherited.summary.nameSpan);
      yield {
        location: member.nameLocation,
        message: `$${member.name} is declared by ${inherited.owner.name}, so JMS ignores this entry.${leakOf(leaks ? [member.name] : [])} Map it in that class's mapping.`,
        related: inherited.owner.builtIn ? [] : [{ location: declaredAt, message: 'The declaration' }],
      };
    }
  }),
};
