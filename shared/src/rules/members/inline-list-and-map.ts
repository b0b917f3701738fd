import { type Rule, whenAny } from '../rule';
import { faultsOf, metadataIn } from '../subjects/faults';

export const inlineListAndMap: Rule = {
  code: 'inline-list-and-map',
  severity: 'error',
  what: 'A class that inlines both a list and a map.',
  why: 'The class would have to be a JSON list and a JSON object at once, so JMS throws when it loads it.',
  example: {
    language: 'php',
    wrong:
      "#[Inline, Type('array<int>')] public $rows;\n#[Inline, Type('array<string, int>')] public $totals;",
    right: "#[Type('array<int>')] public $rows;\n#[Inline, Type('array<string, int>')] public $totals;",
  },
  check: whenAny(
    (file) => faultsOf(metadataIn(file), 'inline-list-and-map'),
    function* (faults) {
      for (const { location } of faults) {
        yield {
          location,
          message: 'This class inlines both a list and a map, so JMS throws. Inline only one of them.',
        };
      }
    },
  ),
};
