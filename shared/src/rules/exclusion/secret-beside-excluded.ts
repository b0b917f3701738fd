import { DEFAULT_GROUP, groupsOf } from '../../metadata/groups';
import { type Rule, whenSome } from '../rule';
import { metadataIn } from '../subjects/faults';

const SECRET = /pass(?:word|wd|phrase|code)|secret|token|apikey|privatekey|salt|^pin$/;
/** Words that make a name another form of the same secret, unlike those in `passwordChangedAt`. */
const FORM =
  /plain(?:text)?|raw|clear(?:text)?|new|old|current|previous|temp(?:orary)?|confirm(?:ation|ed)?|repeat(?:ed)?|again|hash(?:ed)?|en(?:coded|crypted)|[\d_]/g;

export const secretBesideExcluded: Rule = {
  code: 'secret-beside-excluded',
  severity: 'info',
  what: 'A field such as `$plainPassword` that is written by default, while `$password` is left out.',
  why: 'It is likely the same secret in another form. Only its name suggests that, so this is information.',
  example: {
    language: 'php',
    wrong: '#[Exclude]\npublic $password;\npublic $plainPassword;',
    right: '#[Exclude]\npublic $password;\n#[Exclude]\npublic $plainPassword;',
  },
  check: whenSome(
    metadataIn,
    ({ omitted }) => omitted.length > 0,
    function* (classes, { path }) {
      for (const { properties, omitted, mappings } of classes) {
        for (const hidden of omitted) {
          if (!SECRET.test(hidden.name.toLowerCase().replaceAll('_', ''))) continue;
          for (const property of properties) {
            const { name, location, excludeIf, source } = property;
            if (source.kind !== 'property' || excludeIf || stemOf(name) !== stemOf(hidden.name)) continue;
            // `$tokenConfirmed` and `$temporaryPassword` may be flags.
            if (!groupsOf(property).includes(DEFAULT_GROUP) || property.type?.name.startsWith('bool'))
              continue;
            // A mapping file may have no entry for it.
            const fallback = hidden.className === mappings.at(-1)?.className ? hidden.decidedAt : location;
            yield {
              location: location.path === path ? location : fallback,
              message: `$${hidden.name} is left out, but $${name} is written. If it holds the same secret, exclude it too.`,
            };
          }
        }
      }
    },
  ),
};

function stemOf(name: string): string {
  return name.toLowerCase().replace(FORM, '');
}
