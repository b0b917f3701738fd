import type { Rule } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';

export const annotationSyntax: Rule = {
  code: 'annotation-syntax',
  severity: 'error',
  what: 'A JMS annotation that Doctrine cannot parse.',
  why: 'Annotations have their own syntax: strings in double quotes, and lists in braces. The reader throws an `AnnotationException` on anything else.',
  example: {
    language: 'php',
    wrong: "/** @JMS\\Groups(['list']) */",
    right: '/** @JMS\\Groups({"list"}) */',
  },
  check: (file) =>
    file.path.endsWith('.php') ? readingFaults(file, 'syntax').map((fault) => findingFor(fault)) : [],
};
