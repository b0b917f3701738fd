import { faultFrom } from '../files/meant-keys';
import { type Rule, whenSome } from '../rule';
import { faultsOf } from '../subjects/faults';
import { mappedClasses } from '../subjects/mapped-classes';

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
  check: whenSome(
    mappedClasses,
    ({ metadata }) => metadata !== undefined && metadata.faults.length > 0,
    function* (classes) {
      for (const owner of classes) {
        const { metadata, mapping } = owner;
        if (!metadata || mapping.faults.some((fault) => faultFrom(fault, owner))) continue;
        for (const { location, message } of faultsOf([metadata], 'discriminator-incomplete')) {
          const lacking = /field/i.test(message) ? 'field name' : 'map of classes';
          yield {
            location,
            message: `This discriminator has no ${lacking}, so JMS throws when it loads the class. Add one.`,
          };
        }
      }
    },
  ),
};
