import type { Rule } from '../rule';
import { findingFor, readingProblems } from '../subjects/reading-problems';

export const mappingFileSyntax: Rule = {
  code: 'mapping-file-syntax',
  severity: 'error',
  what: 'A mapping file that is not valid YAML or XML.',
  why: 'JMS throws when it loads the class. In an XML attribute, `<` must be written `&lt;`.',
  example: {
    language: 'xml',
    wrong: '<property name="tags" type="array<string>"/>',
    right: '<property name="tags" type="array&lt;string&gt;"/>',
  },
  check: (file) =>
    file.path.endsWith('.php') ? [] : readingProblems(file, 'syntax').map((problem) => findingFor(problem)),
};
