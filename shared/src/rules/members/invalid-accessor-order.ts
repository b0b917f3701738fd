import { optionById } from '../../metadata/catalogue';
import { declarationOf } from '../../metadata/declaration';
import { asText } from '../../metadata/declared-values';
import { nearest } from '../../text/suggest';
import { alternatives } from '../advice/wording';
import { replaceValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { faultsOf, metadataIn } from '../subjects/faults';

export const invalidAccessorOrder: Rule = {
  code: 'invalid-accessor-order',
  severity: 'error',
  what: 'An accessor order that JMS does not know, or a custom order that is not a list of names.',
  why: 'JMS throws an `InvalidMetadataException` when it loads the class.',
  example: { language: 'yaml', wrong: 'accessor_order: alphabetic', right: 'accessor_order: alphabetical' },
  check: whenAny(
    (file) => faultsOf(metadataIn(file), 'accessor-order'),
    function* (faults, file) {
      for (const { location, message, metadata } of faults) {
        const choices = optionById('accessorOrder').choices ?? [];
        const order = declarationOf(metadata.mappings.at(-1), 'accessorOrder')?.value;
        const text = asText(order) ?? '';
        const isUnknown = order !== undefined && !choices.includes(text);
        yield {
          location,
          message: `JMS throws: ${message}${isUnknown ? ` Use ${alternatives(choices)}.` : ''}`,
          fixes: () => (isUnknown ? replaceValue(file.path, order, nearest(text, choices)) : []),
        };
      }
    },
  ),
};
