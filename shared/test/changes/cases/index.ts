import { keyCases } from './keys';
import { memberCases } from './members';
import { readingCases } from './reading';
import { refactoringCases } from './refactorings';
import { relationCases } from './relations';
import { setupCases } from './setup';
import { valueCases } from './values';
import { xmlCases } from './xml';

export const changeCases = {
  keys: keyCases,
  values: valueCases,
  members: memberCases,
  relations: relationCases,
  'set-up': setupCases,
  XML: xmlCases,
  reading: readingCases,
  refactorings: refactoringCases,
};
