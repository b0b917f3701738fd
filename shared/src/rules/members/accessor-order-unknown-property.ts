import { declarationOf } from '../../metadata/declaration';
import { asText } from '../../metadata/declared-values';
import { mayBeExtended } from '../../shape/subclasses';
import { didYouMean } from '../../text/suggest';
import { entriesOf, textOf } from '../../text/value-node';
import { nearestName } from '../advice/wording';
import { placeOfValue, replaceValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';

export const accessorOrderUnknownProperty: Rule = {
  code: 'accessor-order-unknown-property',
  severity: 'warning',
  what: 'A name in a custom accessor order that is not a property of the class.',
  why: 'The order goes by PHP property names, and by virtual ones without `get`. JMS ignores any other name, and puts the property last.',
  example: {
    language: 'php',
    wrong: "#[AccessorOrder(order: 'custom', custom: ['gate_number'])]",
    right: "#[AccessorOrder(order: 'custom', custom: ['gateNumber'])]",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'customOrder'),
    function* (declarations, file) {
      for (const { declaration, owner } of declarations) {
        const { metadata, mapping } = owner;
        const isCustom = (asText(declarationOf(mapping, 'accessorOrder')?.value) ?? 'custom') === 'custom';
        if (!metadata || metadata.unknowns.length > 0 || !isCustom) continue;
        const names = [...metadata.properties, ...metadata.omitted].map(({ name }) => name);
        for (const { value } of entriesOf(declaration.value)) {
          const name = textOf(value);
          if (!name || names.includes(name) || name === metadata.discriminator?.field) continue;
          const meant = metadata.properties.find(
            ({ serializedName, getter }) => serializedName === name || getter === name,
          )?.name;
          const suggestion = meant ?? nearestName(name, names);
          // Subclasses inherit the order, so it may name their properties.
          if (suggestion === undefined && mayBeExtended(file.project, metadata.class)) continue;
          yield {
            location: placeOfValue(file.path, value),
            message: `The order goes by property names, and there is no "${name}", so JMS ignores it.${didYouMean(suggestion)}`,
            fixes: () => replaceValue(file.path, value, suggestion),
          };
        }
      }
    },
  ),
};
