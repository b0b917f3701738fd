import { placeOf } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { tableUses } from './table-uses';

export const mappingTableNotAnArray: Rule = {
  code: 'mapping-table-not-an-array',
  severity: 'error',
  what: "A `MappingTable<'Class::CONST'>` whose constant is not an array.",
  why: 'The handler throws a `TypeError` when it searches the table.',
  example: {
    language: 'php',
    wrong: "public const COAT = 'smooth';",
    right: "public const COAT = ['1' => 'smooth'];",
  },
  check: whenAny(tableUses, function* (uses) {
    for (const { site, source, reading } of uses) {
      if (reading.status !== 'not-an-array') continue;
      yield {
        location: placeOf(site, source.content),
        message: `This constant is of type ${reading.actualType}, so the handler throws. Name an array from codes to values.`,
      };
    }
  }),
};
