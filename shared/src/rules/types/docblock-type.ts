import { type Rule, whenAny } from '../rule';
import { faultsOf, metadataIn } from '../subjects/faults';

export const docblockType: Rule = {
  code: 'docblock-type',
  severity: 'error',
  what: 'A `@var` or `@return` type that JMS cannot use, where it takes types from docblocks.',
  why: 'JMS throws while it loads the class. An explicit `Type` keeps it from reading the docblock.',
  example: {
    language: 'php',
    wrong: '/** @var Harbor[] */\npublic $stops;',
    right: '/** @var Harbour[] */\npublic $stops;',
  },
  check: whenAny(
    (file) => faultsOf(metadataIn(file), 'inferred-type'),
    function* (faults) {
      for (const { location, message } of faults) {
        yield {
          location,
          message: `JMS throws when it reads this docblock's type: ${message} Fix it, or add a Type.`,
        };
      }
    },
  ),
};
