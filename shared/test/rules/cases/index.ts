import { enumFaults, tableFaults } from './enums';
import {
  deserializingFaults,
  discriminatorFaults,
  expressionFaults,
  leakFaults,
  memberFaults,
  methodFaults,
} from './members';
import { annotationFaults, fileFaults, xmlFaults } from './spellings';
import { typeFaults } from './types';

/** The faults that both the checker and jms/serializer itself are asked about. */
export const faults = [
  ...typeFaults,
  ...enumFaults,
  ...tableFaults,
  ...annotationFaults,
  ...fileFaults,
  ...xmlFaults,
  ...memberFaults,
  ...leakFaults,
  ...methodFaults,
  ...discriminatorFaults,
  ...expressionFaults,
  ...deserializingFaults,
];
