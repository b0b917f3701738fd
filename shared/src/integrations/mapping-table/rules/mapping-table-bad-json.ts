import { placeOf, replaceInString } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { spanInQuoted } from '../../../type-expression/tree';
import { readTable } from '../table';
import { tableUses } from './table-uses';

export const mappingTableBadJson: Rule = {
  code: 'mapping-table-bad-json',
  severity: 'error',
  what: 'A `MappingTable` whose inline table is not valid JSON.',
  why: 'The handler cannot decode it. Keys and strings need double quotes, and the last row has no comma.',
  example: {
    language: 'php',
    wrong: `#[Type('MappingTable<\\'{"S": "small",}\\'>')]`,
    right: `#[Type('MappingTable<\\'{"S": "small"}\\'>')]`,
  },
  check: whenAny(tableUses, function* (uses, file) {
    for (const { site, source, reading } of uses) {
      if (reading.status !== 'bad-json') continue;
      const { value } = source;
      const comma = /,(?=\s*[}\]]\s*$)/.exec(value)?.index;
      if (
        comma !== undefined &&
        readTable(file.project, value.slice(0, comma) + value.slice(comma + 1)).status === 'found'
      ) {
        const part = spanInQuoted(source, { start: comma, end: comma + 1 });
        yield {
          location: placeOf(site, part),
          message:
            'JSON allows no comma after the last row, so the handler cannot read this table. Remove it.',
          fixes: () => replaceInString(site, part, '', { title: 'Remove the comma', safe: true }),
        };
        continue;
      }
      const start = Math.min(reading.error.offset, value.length - 1);
      const length = /^(?:\w+|[^])/.exec(value.slice(start))?.[0].length ?? 1;
      yield {
        location: placeOf(site, spanInQuoted(source, { start, end: start + length })),
        message: `The table is not valid JSON here (${reading.error.message}), so the handler cannot read it. Write rows as "code": "value".`,
      };
    }
  }),
};
