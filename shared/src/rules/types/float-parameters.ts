import type { ParameterNode } from '../../type-expression/tree';
import { signatureFor } from '../../types/catalogue';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { builtInUses } from '../subjects/type-sites';
import { addQuotes, parameterAt, surplusParameters, wrongKeyword } from './parameters';

export const floatParameters: Rule = {
  code: 'float-parameters',
  severity: 'warning',
  what: 'Wrong parameters of `float`.',
  why: 'It takes a whole number of decimals, a quoted rounding mode, and the number of decimals that XML shows. JMS ignores a wrong precision or an unknown mode, and throws on a mode without quotes.',
  example: {
    language: 'php',
    wrong: `#[Type("float<2, 'HALF_EVN'>")]`,
    right: `#[Type("float<2, 'HALF_EVEN'>")]`,
  },
  check: whenAny(
    (file) => builtInUses(file, 'float'),
    function* (uses) {
      for (const use of uses) {
        const { site } = use;
        const [precision, mode, decimals] = [0, 1, 2].map((index) => parameterAt(use, index));
        if (precision && !isInteger(precision)) {
          yield {
            location: placeOf(site, precision),
            message: 'The precision is not a whole number, so JMS does not round.',
          };
        } else if (precision && mode?.kind === 'string') {
          yield* wrongKeyword(
            site,
            mode,
            signatureFor(use.type, 2)[1]?.choices ?? [],
            'JMS rounds a half up',
          );
        } else if (precision && mode) {
          const message = 'The rounding mode must be in quotes, or JMS throws.';
          yield {
            location: placeOf(site, mode),
            message,
            severity: 'error',
            fixes: () => addQuotes(site, mode),
          };
        }
        if (decimals && !isInteger(decimals)) {
          const message = 'The number of decimals is not a whole number, so JMS throws when it writes XML.';
          yield { location: placeOf(site, decimals), message, severity: 'error' };
        }
        yield* surplusParameters(
          use,
          3,
          `"${use.node.name}" takes three parameters, and JMS ignores the others.`,
        );
      }
    },
  ),
};

function isInteger(node: ParameterNode): boolean {
  return node.kind === 'literal' && typeof node.value === 'bigint';
}
