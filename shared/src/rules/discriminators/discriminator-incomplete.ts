import type { Rule } from '../rule';
import { faultsOf, metadataIn } from '../subjects/faults';

export const discriminatorIncomplete: Rule = {
  code: 'discriminator-incomplete',
  severity: 'error',
  what: 'A discriminator without a field name or without a map.',
  why: 'JMS throws an `InvalidMetadataException` when it loads the class.',
  example: {
    language: 'yaml',
    wrong: 'discriminator:\n    map: { car: App\\Car }',
    right: 'discriminator:\n    field_name: kind\n    map: { car: App\\Car }',
  },
  *check(file) {
    for (const { location, message } of faultsOf(metadataIn(file), 'discriminator-incomplete')) {
      yield {
        location,
        message: `A discriminator needs a field name and a map of classes. JMS throws: ${message}`,
      };
    }
  },
};
