import type { Rule } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';

export const annotationWrongTarget: Rule = {
  code: 'annotation-wrong-target',
  severity: 'error',
  what: 'An annotation or attribute on a class, property or method where it is not allowed.',
  why: "PHP or Doctrine's reader throws when JMS loads the class.",
  example: {
    language: 'php',
    wrong: "#[Groups(['list'])]\nclass Ferry { public $name; }",
    right: "class Ferry { #[Groups(['list'])] public $name; }",
  },
  check: (file) => readingFaults(file, 'wrong-target').map((fault) => findingFor(fault)),
};
