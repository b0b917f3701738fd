import { type Rule, whenSome } from '../rule';
import { typeUses } from '../subjects/type-sites';
import { surplusParameters } from './parameters';

export const ignoredTypeParameters: Rule = {
  code: 'ignored-type-parameters',
  severity: 'warning',
  what: 'Parameters on a built-in type that takes none.',
  why: 'JMS ignores them: `int<0, max>` checks no range, and `DateInterval` is always written in ISO 8601 form.',
  example: { language: 'php', wrong: `#[Type("string<'Y-m-d'>")]`, right: `#[Type("DateTime<'Y-m-d'>")]` },
  check: whenSome(
    typeUses,
    ({ node }) => node.params.length > 0,
    function* (uses) {
      for (const use of uses) {
        if (use.lookup.kind !== 'built-in' || use.lookup.type.signatures.length > 0) continue;
        yield* surplusParameters(use, 0, `"${use.node.name}" takes no parameters, so JMS ignores these.`);
      }
    },
  ),
};
