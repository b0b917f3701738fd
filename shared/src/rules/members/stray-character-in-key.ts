import { asText } from '../../metadata/declared-values';
import { placeOfValue, replaceValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { declarationsOf, type PlacedDeclaration } from '../subjects/declarations';

/** Keywords of JSON Schema, .NET, OData and MongoDB that a class may have as its only key with a `$`. */
const KEYWORD =
  /^\$(?:ref|id|schema|defs|comment|anchor|type|values?|oid|date|db|top|skip|filter|select|expand|count|orderby|search|format|set|in|and|or|text)$/;

export const strayCharacterInKey: Rule = {
  code: 'stray-character-in-key',
  severity: 'warning',
  what: "A serialized name with white space at either end, or with the `$` of the property's name.",
  why: 'JMS takes the name as it is: it writes that key, and does not find the one that was meant in the input. Keywords such as `$ref`, and classes with several such keys, are not reported.',
  example: {
    language: 'php',
    wrong: "#[SerializedName('$Capacity')]\npublic $capacity;",
    right: "#[SerializedName('Capacity')]\npublic $capacity;",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'serializedName'),
    function* (declarations, { path }) {
      for (const placed of declarations) {
        const { value } = placed.declaration;
        const key = asText(value) ?? '';
        const meant = hasStrayDollar(key, placed) ? key.slice(1) : key.trim();
        if (meant === key || meant === '' || !placed.holder?.serialized) continue;
        yield {
          location: placeOfValue(path, value),
          message: `JMS writes and reads the key "${key}", with its ${key.startsWith('$') ? '"$"' : 'white space'}. Did you mean "${meant}"?`,
          fixes: () => replaceValue(path, value, meant),
        };
      }
    },
  ),
};

function hasStrayDollar(key: string, { owner, holder }: PlacedDeclaration): boolean {
  if (!key.startsWith('$') || KEYWORD.test(key)) return false;
  const fold = (name = ''): string => name.replace(/[$_-]/g, '').toLowerCase();
  const keys = owner.metadata?.properties.map(({ serializedName }) => serializedName) ?? [];
  return fold(key) === fold(holder?.member.name) && keys.filter((each) => each.startsWith('$')).length === 1;
}
