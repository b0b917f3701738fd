import { placeOf } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { PhpArray, type PhpKey, type PhpValue } from '../../../runtime/value';
import { tableUses } from './table-uses';

export const mappingTableRepeatedValue: Rule = {
  code: 'mapping-table-repeated-value',
  severity: 'warning',
  what: 'A `MappingTable` in which two codes have the same value.',
  why: 'Serializing always writes the first of them, so the other code is lost on the way back.',
  example: {
    language: 'php',
    wrong: "public const COAT = ['1' => 'smooth', '2' => 'smooth'];",
    right: "public const COAT = ['1' => 'smooth', '2' => 'wiry'];",
  },
  check: whenAny(tableUses, function* (uses) {
    for (const { site, source, reading } of uses) {
      const codes = reading.status === 'found' && site.serializes ? repeatedCodes(reading.rows) : undefined;
      if (!codes) continue;
      yield {
        location: placeOf(site, source.content),
        message: `The codes "${codes[0]}" and "${codes[1]}" have the same value, so serializing never writes "${codes[1]}". Give each its own value.`,
      };
    }
  }),
};

function repeatedCodes(rows: PhpArray): [PhpKey, PhpKey] | undefined {
  const codes = new Map<PhpValue, PhpKey>();
  for (const [code, value] of rows) {
    const first = codes.get(value);
    if (first !== undefined) return [first, code];
    if (!(value instanceof PhpArray)) codes.set(value, code);
  }
  return undefined;
}
