import { classMeantInScope, nearestClass } from '../../../rules/advice/class-names';
import { placeOf, replaceInString } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { didYouMean } from '../../../text/suggest';
import { spanInQuoted } from '../../../type-expression/tree';
import { tableUses } from './table-uses';

export const mappingTableMissingClass: Rule = {
  code: 'mapping-table-missing-class',
  severity: 'error',
  what: "A `MappingTable<'Class::CONST'>` whose class does not exist.",
  why: 'PHP throws an `Error` when the handler looks the constant up. The name must be the full one: imports and `self` do not apply.',
  example: {
    language: 'php',
    wrong: `#[Type("MappingTable<'Codes::COAT'>")]`,
    right: `#[Type("MappingTable<'App\\Codes::COAT'>")]`,
  },
  check: whenAny(tableUses, function* (uses, file) {
    const { project } = file;
    for (const { site, source, reading } of uses) {
      if (reading.status !== 'missing-class') continue;
      const { className, classSpan } = reading.reference;
      const isRelative = /^(?:self|static)$/i.test(className);
      const meant = isRelative
        ? site.holder?.owner.class?.name
        : classMeantInScope(project, className, site.scope);
      const suggestion = meant ?? nearestClass(project, className);
      const part = spanInQuoted(source, classSpan);
      yield {
        location: placeOf(site, part),
        message: `The class "${className}" does not exist, so the handler throws.${meant ? ' It needs the full name.' : ''}${didYouMean(suggestion)}`,
        fixes: () => replaceInString(site, part, suggestion, { safe: meant !== undefined }),
      };
    }
  }),
};
