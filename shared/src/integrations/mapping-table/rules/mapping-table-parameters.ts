import { placeOf } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { mappingTableTypes, tableUses } from './table-uses';

const FORMS = `'Full\\Class::CONSTANT' or '{"code": "value"}'`;

export const mappingTableParameters: Rule = {
  code: 'mapping-table-parameters',
  severity: 'error',
  what: 'A `MappingTable` without a table.',
  why: 'It takes one quoted parameter, a class constant or a JSON object. Its handler throws on anything else.',
  example: {
    language: 'php',
    wrong: `#[Type("MappingTable<'App\\Codes'>")]`,
    right: `#[Type("MappingTable<'App\\Codes::COAT'>")]`,
  },
  check: whenAny(mappingTableTypes, function* (uses, file) {
    for (const { site, node } of uses) {
      const [first] = node.params;
      if (first?.kind === 'string') continue;
      yield {
        location: placeOf(site, first ?? node),
        message: `MappingTable needs a quoted table, or its handler throws. Write ${FORMS}.`,
      };
    }
    for (const { site, source, reading } of tableUses(file)) {
      if (reading.status !== 'malformed') continue;
      yield {
        location: placeOf(site, source),
        message: `This is not a table, so the handler throws. Write ${FORMS}.`,
      };
    }
  }),
};
