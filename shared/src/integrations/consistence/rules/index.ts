import type { Rule } from '../../../rules/rule';
import { consistenceEnumParameters } from './consistence-enum-parameters';
import { consistenceNotAnEnum } from './consistence-not-an-enum';
import { enumAsSingleNotMulti } from './enum-as-single-not-multi';

export const consistenceRules: readonly Rule[] = [
  consistenceNotAnEnum,
  enumAsSingleNotMulti,
  consistenceEnumParameters,
];
