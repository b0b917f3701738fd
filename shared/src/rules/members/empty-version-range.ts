import { versionCompare } from '../../runtime/version-compare';
import { placeOfValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';

export const emptyVersionRange: Rule = {
  code: 'empty-version-range',
  severity: 'warning',
  what: 'A property whose `Since` is later than its `Until`.',
  why: 'JMS leaves it out for every version. In YAML, an unquoted `1.10` is the number 1.1.',
  example: {
    language: 'yaml',
    wrong: 'since_version: 1.9\nuntil_version: 1.10',
    right: "since_version: '1.9'\nuntil_version: '1.10'",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'until'),
    function* (declarations, file) {
      for (const { declaration, holder } of declarations) {
        const { since, until } = holder?.property ?? {};
        if (since === undefined || until === undefined || versionCompare(since, until) <= 0) continue;
        const advice =
          declaration.value.kind === 'scalar' ? 'Put versions in quotes, or swap the two.' : 'Swap the two.';
        yield {
          location: placeOfValue(file.path, declaration.value),
          message: `No version is both at least ${since} and at most ${until}, so JMS leaves the property out whenever a version is set. ${advice}`,
        };
      }
    },
  ),
};
