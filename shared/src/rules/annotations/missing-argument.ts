import type { Rule } from '../rule';
import { findingFor, readingProblems } from '../subjects/reading-problems';

export const missingArgument: Rule = {
  code: 'missing-argument',
  severity: 'error',
  what: 'An annotation, attribute or XML element without an argument that it needs.',
  why: 'JMS throws when it loads the class. It ignores a `<property>` without a name, which makes that a warning.',
  example: { language: 'php', wrong: '#[SerializedName]', right: "#[SerializedName('code')]" },
  check: (file) => readingProblems(file, 'missing-argument').map((problem) => findingFor(problem)),
};
