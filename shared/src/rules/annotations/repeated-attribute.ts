import type { Rule } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';

export const repeatedAttribute: Rule = {
  code: 'repeated-attribute',
  severity: 'error',
  what: 'An attribute that stands twice on one class, property or method.',
  why: 'PHP throws an `Error` when JMS loads the class. Only `VirtualProperty` and `XmlNamespace` may be repeated.',
  example: {
    language: 'php',
    wrong: "#[Groups(['list']), Groups(['detail'])]",
    right: "#[Groups(['list', 'detail'])]",
  },
  check: (file) => readingFaults(file, 'repeated-attribute').map((fault) => findingFor(fault)),
};
