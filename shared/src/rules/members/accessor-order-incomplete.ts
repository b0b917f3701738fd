import { declarationOf } from '../../metadata/declaration';
import { asText, asTexts, unknownPart } from '../../metadata/declared-values';
import { listFields } from '../advice/leaks';
import { type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';

export const accessorOrderIncomplete: Rule = {
  code: 'accessor-order-incomplete',
  severity: 'info',
  what: 'A custom accessor order that lists at least half of the properties, and omits others.',
  why: 'JMS writes those last, which an XML schema with a sequence refuses. It may be meant, so this is only information; a short list that just puts a few fields first is not reported.',
  example: {
    language: 'php',
    wrong:
      "#[AccessorOrder(order: 'custom', custom: ['from', 'to'])]\nclass Leg { public $from, $via, $to; }",
    right:
      "#[AccessorOrder(order: 'custom', custom: ['from', 'via', 'to'])]\nclass Leg { public $from, $via, $to; }",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'customOrder'),
    function* (declarations) {
      for (const { declaration, owner } of declarations) {
        const { metadata, mapping } = owner;
        const isCustom = asText(declarationOf(mapping, 'accessorOrder')?.value) === 'custom';
        if (!metadata || !isCustom || unknownPart(declaration.value)) continue;
        const listed = new Set(asTexts(declaration.value));
        // XML attributes have no order.
        const fields = metadata.properties.filter(
          ({ source, xml }) => source.kind !== 'static' && !xml.attribute,
        );
        const omitted = fields.map(({ name }) => name).filter((name) => !listed.has(name));
        if (omitted.length === 0 || omitted.length * 2 > fields.length) continue;
        yield {
          location: declaration.name,
          message: `The order omits ${listFields(omitted)}, which JMS writes last.`,
        };
      }
    },
  ),
};
