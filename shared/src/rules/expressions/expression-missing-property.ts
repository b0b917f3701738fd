import type { Rule } from '../rule';
import { evaluatedExpressions } from './expression-sites';
import { unreachableMembers } from './object-members';

export const expressionMissingProperty: Rule = {
  code: 'expression-missing-property',
  severity: 'error',
  what: 'A property in an expression that the object lacks or that is not public.',
  why: 'An expression reads properties from outside the class, and does not try getters. It throws on a private one. A missing one is null, which makes that a warning.',
  example: {
    language: 'php',
    wrong: "#[Exclude(if: 'object.hidden')] // private $hidden",
    right: "#[Exclude(if: 'object.isHidden()')]",
  },
  check: (file) =>
    evaluatedExpressions(file).flatMap((expression) =>
      unreachableMembers(file.project, expression, 'property'),
    ),
};
