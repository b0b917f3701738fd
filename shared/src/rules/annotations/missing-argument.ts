import type { Rule } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';

export const missingArgument: Rule = {
  code: 'missing-argument',
  severity: 'error',
  what: 'An annotation, attribute or XML element without an argument that it needs.',
  why: 'JMS throws when it loads the class. It ignores a `<property>` without a name, which makes that a warning.',
  example: { language: 'php', wrong: '#[Type]', right: "#[Type('string')]" },
  check: (file) => readingFaults(file, 'missing-argument').map((fault) => findingFor(fault)),
};
