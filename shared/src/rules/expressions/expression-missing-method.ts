import type { Rule } from '../rule';
import { evaluatedExpressions } from './expression-sites';
import { unreachableMembers } from './object-members';

export const expressionMissingMethod: Rule = {
  code: 'expression-missing-method',
  severity: 'error',
  what: 'A call in an expression of a method that the object lacks, that is not public, or that needs more arguments.',
  why: 'The expression throws when JMS serializes the object.',
  example: {
    language: 'php',
    wrong: "#[VirtualProperty(name: 'id', exp: 'object.getIdent()')]",
    right: "#[VirtualProperty(name: 'id', exp: 'object.getId()')]",
  },
  check: (file) =>
    evaluatedExpressions(file).flatMap((expression) =>
      unreachableMembers(file.project, expression, 'method'),
    ),
};
