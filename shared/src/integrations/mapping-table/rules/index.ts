import type { Rule } from '../../../rules/rule';
import { mappingTableBadJson } from './mapping-table-bad-json';
import { mappingTableMissingClass } from './mapping-table-missing-class';
import { mappingTableMissingConstant } from './mapping-table-missing-constant';
import { mappingTableNotAnArray } from './mapping-table-not-an-array';
import { mappingTableParameters } from './mapping-table-parameters';
import { mappingTableRepeatedValue } from './mapping-table-repeated-value';

export const mappingTableRules: readonly Rule[] = [
  mappingTableParameters,
  mappingTableBadJson,
  mappingTableMissingClass,
  mappingTableMissingConstant,
  mappingTableNotAnArray,
  mappingTableRepeatedValue,
];
