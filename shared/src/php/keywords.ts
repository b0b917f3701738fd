export const KEYWORD_VALUES = new Map(Object.entries({ true: true, false: false, null: null }));

/** Each maps to itself, so that all uses of a type share one string. */
export const TYPE_KEYWORDS = new Map(
  'array bool callable false float int iterable mixed never null object string true void'
    .split(' ')
    .map((keyword) => [keyword, keyword]),
);
