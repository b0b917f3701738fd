/** The first pattern that matches decides. A word that already ends in a single `s` counts as a plural. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [
    /^(data|media|news|series|species|information|equipment|feedback|software|staff|metadata|audio|money)$/i,
    '$1',
  ],
  [/(p)erson$/i, '$1eople'],
  [/(c)hild$/i, '$1hildren'],
  [/(matr|vert|ind)(?:ix|ex)$/i, '$1ices'],
  [/(criteri)on$/i, '$1a'],
  [/([ti])um$/i, '$1a'],
  [/sis$/i, 'ses'],
  [/([^aeiouy]|qu)y$/i, '$1ies'],
  [/([lr])f$|([^f])fe$/i, '$1$2ves'],
  [/(x|ch|sh|ss|us|alias|hero|potato|tomato)$/i, '$1es'],
  [/s?$/i, 's'],
];

/** An English plural, as the loaders that use Doctrine's inflector form it for common words. */
export function plural(word: string): string {
  const [pattern, ending] = ENDINGS.find(([each]) => each.test(word)) ?? [];
  return pattern && ending ? word.replace(pattern, ending) : word;
}
