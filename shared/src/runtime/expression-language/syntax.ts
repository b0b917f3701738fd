import { versionCompare } from '../version-compare';

/** What one version of symfony/expression-language accepts. */
export interface Syntax {
  /** By how tightly they bind. */
  readonly prefixOperators: ReadonlyMap<string, number>;
  readonly infixOperators: ReadonlyMap<string, number>;
  readonly functions: readonly string[];
  has(feature: keyof typeof FEATURES): boolean;
}

const FEATURES = {
  nullsafe: '6.1',
  numberSeparators: '6.1',
  coalesce: '6.2',
  strictIn: '7.0',
  comments: '7.2',
  coalesceUndefined: '7.2',
};

type Operators = readonly (readonly [binding: number, spellings: readonly string[], since?: string])[];

const PREFIX: Operators = [
  [50, ['not', '!']],
  [500, ['-', '+']],
  [500, ['~'], '7.2'],
];

const INFIX: Operators = [
  [10, ['or', '||']],
  [12, ['xor'], '7.2'],
  [15, ['and', '&&']],
  [16, ['|']],
  [17, ['^']],
  [18, ['&']],
  [20, ['==', '===', '!=', '!==', '<', '>', '<=', '>=', 'in', 'not in', 'matches']],
  [20, ['contains', 'starts with', 'ends with'], '6.1'],
  [25, ['..']],
  [25, ['<<', '>>'], '7.2'],
  [30, ['+', '-']],
  [40, ['~']],
  [60, ['*', '/', '%']],
  [200, ['**']],
];

const FUNCTIONS = Object.entries({ constant: '0', min: '7.1', max: '7.1', enum: '6.3' });

/** Without a version, all syntax of any version is accepted, and `in` compares as in 5.4. */
export function syntaxOf(version: string | undefined): Syntax {
  const release = version?.match(/^v?(\d+\.\d+)/)?.[1];
  const supports = (since = '0'): boolean => release === undefined || versionCompare(release, since) >= 0;
  const table = (operators: Operators): Map<string, number> =>
    new Map(
      operators.flatMap(([binding, spellings, since]) =>
        supports(since) ? spellings.map((spelling) => [spelling, binding]) : [],
      ),
    );
  return {
    prefixOperators: table(PREFIX),
    infixOperators: table(INFIX),
    functions: FUNCTIONS.filter(([, since]) => supports(since)).map(([name]) => name),
    has: (feature) => supports(FEATURES[feature]) && (feature !== 'strictIn' || release !== undefined),
  };
}
