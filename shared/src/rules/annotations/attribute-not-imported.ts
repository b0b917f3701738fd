import type { Rule } from '../rule';
import { missingImports } from './missing-import';

export const attributeNotImported: Rule = {
  code: 'attribute-not-imported',
  severity: 'warning',
  what: 'A JMS attribute without its `use` statement.',
  why: "PHP takes it for a class of the file's own namespace and says nothing, and JMS never reads it. A lost `Exclude` leaks the field.",
  example: {
    language: 'php',
    wrong: '#[Exclude]',
    right: 'use JMS\\Serializer\\Annotation\\Exclude;\n\n#[Exclude]',
  },
  check: (file) => missingImports(file, 'attribute'),
};
