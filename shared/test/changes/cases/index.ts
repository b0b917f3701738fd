import { keyCases } from './keys';
import { readingCases } from './reading';
import { refactoringCases } from './refactorings';
import { valueCases } from './values';
import { xmlCases } from './xml';

export const changeCases = {
  keys: keyCases,
  values: valueCases,
  XML: xmlCases,
  reading: readingCases,
  refactorings: refactoringCases,
};
